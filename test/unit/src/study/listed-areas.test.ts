import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseProject } from '../../../../src/model/read-project';
import { runStudy } from '../../../../src/study/run-study';
import { twoBars } from './two-bars';

function example(id, changes = {}) {
  const project = parseProject(readFileSync(`examples/methods/${id}.kingpost`, 'utf8'));
  return { ...project, studies: [{ ...project.studies[0], id: 's', ...changes }] };
}
const solve = (project, method, run) => runStudy(project, 's', { method, threads: 1, ...run });
const listed = (list, limits = { stress: true }, goal = 'min-volume') =>
  twoBars({ goal, limits: { ...limits, area: { list } } });
const areasOf = ({ members }) => Object.values(members).map(({ area }) => area);

it.each([
  ['ten-bar truss', 'annealing', 5490.74],
  ['25-bar tower', 'genetic', 484.85],
])('finds the lightest known listed %s, and does not call it optimal', async (_, id, weight) => {
  const { status, objective, bound } = await solve(example(id, { options: { effort: 0.2 } }), 'auto');
  expect([status, bound]).toEqual(['feasible', undefined]);
  expect(objective).toBeCloseTo(weight, 2);
});

describe.each(['listed-sizes', 'annealing', 'genetic'])('%s', (method) => {
  it('takes the next size up in a determinate truss', async () => {
    const result = await solve(listed([0, 5e-5, 1.2e-4, 1.5e-4, 3e-4]), method);
    expect(areasOf(result)).toEqual([1.2e-4, 1.5e-4]);
    expect(result.status).toBe(method === 'listed-sizes' ? 'optimal' : 'feasible');
  });

  it('spends a volume on stiffness', async () => {
    const result = await solve(
      listed([1e-4, 2e-4, 3e-4, 4e-4], { volume: 6.3e-4 }, 'min-compliance'),
      method,
    );
    expect(areasOf(result)).toEqual([2e-4, 3e-4]);
  });

  it('says so when no listed design will do', async () => {
    const { status, message } = await solve(listed([5e-5, 1.2e-4]), method);
    expect(status).toBe('infeasible');
    expect(message).toMatch(/No design from the list of areas.*18%/);
  });

  it('keeps an order, takes out members, and repeats itself for a seed', async () => {
    const limits = { stress: true, order: [['9', '1']], area: { list: [0, 2, 4, 6, 8, 10] } };
    const project = example('annealing', { limits, options: { effort: 0.05, seed: 3 } });
    const [first, second] = [await solve(project, method), await solve(project, method)];
    expect(first.check.ok).toBe(true);
    expect(first.members['9'].area).toBeGreaterThanOrEqual(first.members['1'].area);
    expect(areasOf(first)).toContain(0);
    expect(areasOf(second)).toEqual(areasOf(first));
  });
});
