import { describe, expect, it } from 'vitest';
import { firstRange, uncertaintyScale, withParameter } from '../../../../renderer/explore/parameters';
import { figuresOf } from '../../../../src/model/wording/figures';
import { withScenarioCases } from '../../../../renderer/uncertainty/load-cases';
import { nodeLoadsOf, withNodeLoads, type Loads } from '../../../../src/model/loads/node-loads';
import { governingLoads } from '../../../../src/model/results/scenarios';
import { sentencesOf } from '../../../../src/model/wording/uncertainty';
import { resolveView } from '../../../../renderer/viewport/results/views';
import { halfAxesOf } from '../../../../renderer/viewport/scene/uncertainty';
import { fingerprint } from '../../../../src/model/results/fingerprint';
import { toProject } from '../../../../src/model/read-project';
import type { Project, Study } from '../../../../src/model/schema';
import { runStudy } from '../../../../src/study/run-study';
import { bracket } from '../../../support/bracket';
import { analysed, point, textsOf, units } from '../viewport/support';

const on = (nodes: string[], force: number, axes = [0, 1], before?: Loads) =>
  withNodeLoads(before, new Set(nodes), 2, () => ({ force, axes }))!;

async function checked(uncertainty: Study['uncertainty'], changes: object = {}) {
  const project = bracket({
    studies: [{ id: 'check', goal: 'analyse', limits: { stress: true }, uncertainty }],
    ...changes,
  });
  const seen = await analysed(project);
  const saved = {
    id: '1',
    study: 'check',
    label: '',
    fingerprint: '',
    asked: project.studies[0],
    result: seen.result,
  };
  return { ...seen, project, saved };
}

describe('loads on nodes', () => {
  it('changes the selected nodes alone, whatever the factor on the patterns', () => {
    const tied = [
      { node: 'A', force: [1, 0] },
      { node: 'B', force: [1, 0] },
    ];
    const before = on(['A', 'B'], 5);
    const after = on(['A'], 3, [1], { set: 'box', size: 2, patterns: [...(before.patterns as []), tied] });
    expect(Object.fromEntries(nodeLoadsOf(after))).toEqual({
      A: { force: 3, axes: [1] },
      B: { force: 10, axes: [0, 1] },
    });
    expect(after).toMatchObject({ set: 'box', patterns: expect.arrayContaining([tied]) });
    expect(withNodeLoads(before, new Set(['A', 'B']), 2, () => undefined)).toBeUndefined();
  });

  it('says whether the nodes share the load, and claims no one force where they differ', () => {
    const say = (loads: Loads) => sentencesOf({ loads }, 2, units)[0];
    const loads = on(['A', 'B'], 5);
    expect(say(loads)).toBe('Any one of 2 nodes may take 5 kN in any direction, or several share it.');
    expect(say({ ...loads, set: 'box' })).toBe(
      'Each of 2 nodes may take 5 kN along each of x, y, all at once.',
    );
    expect(say(on(['A'], 3, [0, 1], loads))).toMatch(/^Loads may vary by 1 × the patterns \(4 listed\)/);
  });
});

it('draws an ellipsoid that reaches as far as its patterns in every direction', () => {
  const forces = [point(3, 1, 0), point(0, 2, 1), point(1, 1, 1), point(-2, 0, 5)];
  for (const [given, rank] of [
    [forces, 3],
    [forces.slice(0, 2), 2],
    [[forces[2], forces[2]], 1],
  ] as const) {
    const axes = halfAxesOf('ellipsoid', given);
    expect(axes).toHaveLength(rank);
    for (const way of [point(1, 0, 0), point(1, -2, 3), point(0, 1, 1)]) {
      const reach = (list: typeof given) => Math.hypot(...list.map((vector) => vector.dot(way)));
      expect(reach(axes)).toBeCloseTo(reach(given), 9);
    }
  }
});

describe('a result under uncertainty', () => {
  it('opens on the worst case, and marks its nominal figures', async () => {
    const { result, paint, saved } = await checked({ loads: on(['tip'], 6) });
    expect(resolveView(result, {})?.kind).toBe('worst');
    // The tie has 250 kN to give, and carries 50 + 6·5/3.
    expect(textsOf(paint({}).structure)).toEqual(['24', '10']);
    expect(textsOf(paint({ kind: 'scenario' }).overlay!)).toEqual(['24%', '6 kN']);
    const figure = (name: string) => figuresOf(saved, 2).find(({ label }) => label === name);
    expect(figure('Robustness')).toMatchObject({ quantity: 'force', value: expect.closeTo(120, 4) });
    expect(figure('Largest tension')).toMatchObject({ basis: 'nominal', value: expect.closeTo(50) });
  });

  it('draws the structure as built, and makes no load case of it', async () => {
    const { paint, saved, skeleton } = await checked({
      loads: on(['tip'], 6),
      positions: { set: 'box', size: 0.02 },
    });
    const [drawn, built] = [skeleton, paint({ kind: 'scenario' }).displaced!].map(
      ({ jointById }) => jointById.get('tip')!.at,
    );
    expect(built.x - drawn.x).toBeCloseTo(5 * 0.02);
    expect(governingLoads(saved)).toEqual([]);
  });

  it.each([
    ['a load case', []],
    ['a combination with self-weight', [{ id: 'ULS', factors: { load: 1.35 } }]],
  ])('turns the worst case of %s into a case with the same utilisation', async (_, combinations) => {
    const loadCases = [{ id: 'load', selfWeight: true, nodal: [{ node: 'tip', force: [0, -30] }] }];
    const { project, saved } = await checked({ loads: on(['tip'], 6) }, { loadCases, combinations });
    const edited = toProject(withScenarioCases(project, governingLoads(saved)));
    expect(fingerprint(edited, 'check')).toBe(fingerprint(project, 'check'));
    const plain: Project = {
      ...edited,
      studies: [{ id: 'plain', goal: 'analyse', limits: { stress: true } }],
    };
    const { check } = await runStudy(plain, 'plain', { threads: 1 });
    expect(check.limits).toMatchObject([
      { case: 'Worst for tie', utilisation: expect.closeTo(saved.result.check.utilisation, 9) },
    ]);
  });
});

it('scales all the uncertainty together, from none, and leaves every member some area', () => {
  const uncertainty = { loads: on(['tip'], 5), areas: { set: 'box', size: 0.5 } } as const;
  const study: Study = { id: 's', goal: 'min-volume', method: 'scenario-generation', uncertainty };
  const [scale] = uncertaintyScale(study);
  const [none, most] = firstRange(scale).map((value) => withParameter(study, scale, value));
  expect(none).toEqual({ id: 's', goal: 'min-volume' });
  expect(most.uncertainty).toMatchObject({ loads: { size: 1.5 }, areas: { size: 0.75 } });
});
