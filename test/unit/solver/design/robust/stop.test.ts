import { afterEach, expect, test, vi } from 'vitest';
import { SizingProblem } from '../../../../../solver/design/sizing-problem/sizing-problem';
import { randomModel, solve } from '../sizing/models';

const truss = randomModel(1, { bays: 2 });
const study = {
  goal: 'min-volume',
  limits: { stress: true, area: { min: 1e-5 } },
  uncertainty: { areas: { set: 'ellipsoid', size: 0.1 }, positions: { set: 'box', size: 0.02 } },
};

afterEach(() => vi.restoreAllMocks());

test.each(['scenario-generation', 'convex-bilevel', 'robust-local-search', 'robust-annealing'])(
  'after Stop, %s gives a safe design within a few analyses for each member',
  async (method) => {
    const { mock } = vi.spyOn(SizingProblem.prototype, 'evaluate');
    const stopAt = 80;
    const result = await solve(truss, study, { method, shouldStop: () => mock.calls.length >= stopAt });
    expect(mock.calls.length - stopAt).toBeLessThan(20 * truss.members.length);
    expect(result).toMatchObject({ status: 'feasible', check: { ok: true } });
    expect(result.check.warnings.join()).toContain('Stop cut short the search');

    const members = truss.members.map((member) => ({ ...member, area: result.members[member.id].area }));
    const { check } = await solve({ ...truss, members }, { ...study, goal: 'analyse' });
    expect(check.ok).toBe(true);
  },
);

test('after Stop, a worst-case goal is that of the full search, in a structure of any size', async () => {
  const long = randomModel(3, { bays: 6 });
  expect(long.members.length).toBeGreaterThan(20);
  const stiffest = { ...study, goal: 'min-compliance', limits: { volume: 0.2, area: { min: 1e-5 } } };
  const stopped = await solve(long, stiffest, { shouldStop: () => true });
  expect(stopped.check.warnings.join()).toContain('Stop cut short the search');

  const members = long.members.map((member) => ({ ...member, area: stopped.members[member.id].area }));
  const full = await solve({ ...long, members }, { ...stiffest, goal: 'analyse' });
  expect(stopped.objective! / full.compliance!).toBeCloseTo(1, 6);
});
