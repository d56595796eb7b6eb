import { describe, expect, it } from 'vitest';
import { parseProject } from '../../../../../src/model/read-project';
import { planStudy } from '../../../../../src/study/plan-study';
import { runStudy } from '../../../../../src/study/run-study';
import { PLANE_IN_KN_AND_M } from '../../../../support/project-file';
import { randomStudy } from './random-study';

const parse = (json: object) => parseProject(JSON.stringify(json));
const solve = (json: object, options = {}) =>
  runStudy(parse(json), 'study', { method: 'compliance-sdp', ...options });

const E = 2e8;
const member = (from: string, to: string, more = {}) => ({
  id: from + to,
  from,
  to,
  material: 'steel',
  ...more,
});

/** A tip A, held by a level tie BA of length 1 and a strut CA of length √2; 10 kN hangs from it. */
const bracket = (study: object, more: object = {}) => ({
  ...PLANE_IN_KN_AND_M,
  name: 'Bracket',
  materials: [{ id: 'steel', E, unitWeight: 77 }],
  nodes: [
    { id: 'A', at: [1, 1] },
    { id: 'B', at: [0, 1] },
    { id: 'C', at: [0, 0] },
  ],
  members: [member('B', 'A'), member('C', 'A')],
  supports: ['B', 'C'].map((node) => ({ node, fix: ['x', 'y'] })),
  loadCases: [{ id: 'down', nodal: [{ node: 'A', force: [0, -10] }] }],
  studies: [{ id: 'study', ...study }],
  ...more,
});
const stiffest = { goal: 'min-compliance', limits: { volume: 0.003 } };

/** One bar along x, with a mass of 1000 kN weight at its end. */
const oscillator = (study: object) =>
  bracket(
    { cases: [], ...study },
    {
      nodes: [
        { id: 'A', at: [1, 1], mass: 1000 },
        { id: 'B', at: [0, 1] },
      ],
      members: [member('B', 'A')],
      supports: [
        { node: 'B', fix: ['x', 'y'] },
        { node: 'A', fix: ['y'] },
      ],
    },
  );
const frequencyAt = (area: number) =>
  Math.sqrt((E * area * 9.80665) / (1000 + (77 * area) / 3)) / (2 * Math.PI);

async function expectOptimal(json: object, objective: number, tolerance = 1e-6) {
  const result = await solve(json);
  expect(result.status, result.message).toBe('optimal');
  expect(result.check!.utilisation).toBeLessThanOrEqual(1 + 1e-9);
  expect(Math.abs(result.objective! / objective - 1)).toBeLessThan(tolerance);
  return result;
}

describe('closed forms', () => {
  // Σ |force|·length = 30, and the least compliance is its square over E·V.
  it('finds the stiffest and the lightest bracket', async () => {
    await expectOptimal(bracket(stiffest), 900 / (E * 0.003));
    await expectOptimal(
      bracket({ goal: 'min-weight', limits: { compliance: 0.001 } }),
      (77 * 900) / (E * 0.001),
    );
  });

  it('keeps a group, an order limit and bounds', async () => {
    const equal = (100 + 200 * Math.SQRT2) / ((E * 0.003) / (1 + Math.SQRT2));
    const grouped = { members: [member('B', 'A', { group: 'g' }), member('C', 'A', { group: 'g' })] };
    await expectOptimal(bracket(stiffest, grouped), equal);
    await expectOptimal(bracket({ ...stiffest, limits: { volume: 0.003, order: [['BA', 'CA']] } }), equal);
    const area = 0.003 / (1 + Math.SQRT2);
    await expectOptimal(bracket({ goal: 'min-compliance', limits: { area: { max: area } } }), equal);
    await expectOptimal(
      bracket({ goal: 'min-compliance', limits: { area: { min: area, max: area } } }),
      equal,
    );
  });

  it('gives an idle member no area at all', async () => {
    const result = await expectOptimal(
      bracket(stiffest, { loadCases: [{ id: 'pull', nodal: [{ node: 'A', force: [10, 0] }] }] }),
      100 / (E * 0.003),
    );
    expect(result.members!.CA.area).toBe(0);
  });

  it('shares a load with a spring, and follows an inclined roller', async () => {
    const pinned = ['B', 'C'].map((node) => ({ node, fix: ['x', 'y'] }));
    const sprung = { supports: [...pinned, { node: 'A', fix: [], springs: { y: 5e4 } }] };
    await expectOptimal(bracket(stiffest, sprung), 100 / (5e4 + (E * 0.003) / 9));
    // The tip slides along the strut, which takes 10/√2.
    const rolling = {
      supports: [...pinned, { node: 'A', fix: [], normal: [-1, 1] }],
      members: [member('C', 'A')],
    };
    await expectOptimal(bracket(stiffest, rolling), 100 / (E * 0.003));
  });

  it('sizes a cantilever whose inertia is in proportion to its area', async () => {
    const beam = { type: 'beam', section: 'law' };
    const cantilever = {
      sections: [{ id: 'law', shape: 'law', inertia: [0.01, 0, 0] }],
      nodes: [
        { id: 'B', at: [0, 0] },
        { id: 'C', at: [1, 0] },
        { id: 'A', at: [2, 0] },
      ],
      members: [member('B', 'C', beam), member('C', 'A', beam)],
      supports: [{ node: 'B', fix: ['x', 'y', 'rz'] }],
    };
    await expectOptimal(
      bracket(stiffest, cantilever),
      (100 * (Math.sqrt(7 / 3) + Math.sqrt(1 / 3)) ** 2) / (0.01 * E * 0.003),
    );
  });

  it('meets a frequency, and finds the highest', async () => {
    await expectOptimal(oscillator({ goal: 'min-volume', limits: { frequency: frequencyAt(0.002) } }), 0.002);
    const { bound } = await expectOptimal(
      oscillator({ goal: 'max-frequency', limits: { volume: 0.002 } }),
      frequencyAt(0.002),
      1e-4,
    );
    expect(bound).toBeGreaterThanOrEqual(frequencyAt(0.002) * (1 - 1e-9));
  });

  it.each(['box', 'ellipsoid'])('takes the worst end of a %s along the load', async (set) => {
    const uncertainty = { loads: { set, size: 2, patterns: [[{ node: 'A', force: [0, 5] }]] } };
    await expectOptimal(bracket({ ...stiffest, uncertainty }), 3600 / (E * 0.003));
    await expectOptimal(bracket({ ...stiffest, uncertainty, cases: [] }), 900 / (E * 0.003));
  });

  it('finds the two-bar layout among thousands of candidates', async () => {
    const domain = {
      nodes: [],
      members: [],
      grids: [{ id: 'g', min: [0, -1], max: [1, 1], divisions: [6, 12] }],
      candidates: { material: 'steel', connect: 'all' },
      supports: Array.from({ length: 13 }, (_, j) => ({ node: `g:0,${j}`, fix: ['x', 'y'] })),
      loadCases: [{ id: 'down', nodal: [{ node: 'g:6,6', force: [0, -10] }] }],
    };
    const { members } = await expectOptimal(bracket(stiffest, domain), 400 / (E * 0.003));
    expect(Object.keys(members!)).toHaveLength(12);
  });
});

describe('a study with no answer', () => {
  it.each([
    { shape: 'law', inertia: [1e-3, 0, 0] },
    { shape: 'fixed', Iz: 1e-6, Iy: 1e-6, J: 2e-6 },
  ])('names the largest area of $shape beams, where larger ones would do', async (section) => {
    const beam = { type: 'beam', section: 's' };
    const frame = {
      sections: [{ id: 's', ...section }],
      members: [member('B', 'A', beam), member('C', 'A', beam)],
    };
    const upTo = (max: number) =>
      solve(bracket({ goal: 'min-volume', limits: { compliance: 0.001, area: { min: 1e-6, max } } }, frame));
    expect((await upTo(1)).status).toBe('optimal');
    expect((await upTo(1e-4)).message).toContain('the area and compliance limits together');
  });

  it('names the limits that conflict, and no other', async () => {
    const limits = { volume: 0.003, compliance: 0.001, area: { min: 1e-6 } };
    const { status, message } = await solve(bracket({ goal: 'min-volume', limits }));
    expect([status, message]).toEqual([
      'infeasible',
      expect.stringContaining('the compliance and volume limits together'),
    ]);
  });

  it('proves that no area reaches a frequency', async () => {
    const limits = { frequency: 1.01 * frequencyAt(1e9) };
    expect((await solve(oscillator({ goal: 'min-volume', limits }))).status).toBe('infeasible');
    const tight = {
      goal: 'min-compliance',
      cases: ['down'],
      limits: { volume: 0.002, frequency: frequencyAt(0.003) },
    };
    expect((await solve(oscillator(tight))).status).toBe('infeasible');
  });

  it('names a mechanism', async () => {
    const { status, message } = await solve(bracket(stiffest, { members: [member('B', 'A')] }));
    expect([status, message]).toEqual(['infeasible', expect.stringContaining('mechanism')]);
  });

  it('refuses what is not convex or has no optimum', () => {
    const refusals = (json: object) =>
      planStudy(parse(json), 'study')
        .methods.find(({ id }) => id === 'compliance-sdp')!
        .refusals.join();
    expect(
      refusals(bracket(stiffest, { members: [member('B', 'A', { type: 'beam' }), member('C', 'A')] })),
    ).toContain('not linear');
    expect(refusals(bracket({ goal: 'min-compliance' }))).toContain('needs a volume limit');
  });
});

it.each([3, 4, 5, 6, 8, 9, 10, 11])('proves random study %i, whatever the units', async (seed) => {
  const metric = await solve(randomStudy(seed));
  const [inch, kip] = [1 / 0.0254, 1 / 4.4482216152605];
  const imperial = await solve(randomStudy(seed, { length: 'in', force: 'kip' }, inch, kip));
  const { goal } = randomStudy(seed).studies[0];
  const unit = { 'min-volume': inch ** 3, 'min-weight': kip, 'min-compliance': inch * kip }[goal] ?? 1;
  expect([metric.status, imperial.status]).toEqual(['optimal', 'optimal']);
  expect(Math.abs(imperial.objective! / unit / metric.objective! - 1)).toBeLessThan(1e-4);
});

it('leaves a safe design and a true bound when it is stopped', async () => {
  const study = randomStudy(3);
  const { objective } = await solve(study);
  for (const patience of [0, 3, 6]) {
    let asked = 0;
    const stopped = await solve(study, { shouldStop: () => asked++ >= patience });
    expect([stopped.status, stopped.check!.ok]).toEqual(['feasible', true]);
    expect((stopped.objective! - objective!) * (stopped.bound! - objective!)).toBeLessThanOrEqual(0);
  }
});
