import { describe, expect, it } from 'vitest';
import { model, randomModel, solve, spaceGrid, STEEL } from './models';

const bar = (from, to) => ({ id: from + to, from, to, material: 'steel', section: 'tube' });
const pins = (...nodes) => nodes.map((node) => ({ node, fix: ['x', 'y'] }));

/** The tie AC is 5 m long and carries 100 kN; the strut BC is 4 m long and carries 80 kN. */
const bracket = model({
  nodes: [
    { id: 'A', at: [0, 3] },
    { id: 'B', at: [0, 0] },
    { id: 'C', at: [4, 0], mass: 10 },
  ],
  members: [bar('A', 'C'), bar('B', 'C')],
  supports: pins('A', 'B'),
  loadCases: [{ id: 'load', nodal: [{ node: 'C', force: [0, -60] }] }],
});
const FULLY_STRESSED = (5 * 100) / STEEL.tension + (4 * 80) / STEEL.compression;

/** The post AB, 3 m high, carries 100 kN; the stay CB, 2 m long, carries nothing. */
const post = model({
  nodes: [
    { id: 'A', at: [0, 0] },
    { id: 'B', at: [0, 3] },
    { id: 'C', at: [2, 3] },
  ],
  members: [bar('A', 'B'), bar('C', 'B')],
  supports: pins('A', 'C'),
  loadCases: [{ id: 'load', nodal: [{ node: 'B', force: [0, -100] }] }],
});

describe.each(['sqp', 'fdipa', 'fdipa-sdp'])('%s', (method) => {
  const lightest = (file, limits, run = {}) =>
    solve(file, { goal: 'min-volume', limits }, { method, ...run });

  it('sizes members that have no area, and names what governs each', async () => {
    const { status, members } = await lightest(bracket, { stress: true, memberBuckling: true });
    expect(status).toBe('local-optimum');
    expect(members.AC.area / (100 / STEEL.tension)).toBeCloseTo(1, 4);
    expect([members.AC.governing, members.BC.governing]).toEqual(['stress', 'memberBuckling']);
  });

  it('drops an idle member, but keeps it as a thin brace where stability needs it', async () => {
    expect((await lightest(post, { stress: true })).members.CB.area).toBe(0);
    const { CB } = (await lightest(post, { stress: true, stability: 2 })).members;
    // E·A/2 = τ·P/3
    expect(CB.area / ((2 * 2 * 100) / 3 / STEEL.E)).toBeCloseTo(1, 2);
    expect(CB.governing).toBe('stability');
  });

  it('names the fewest limits that conflict', async () => {
    const limits = { stress: true, volume: 0.9 * FULLY_STRESSED, frequency: 1, area: { min: 1e-6 } };
    const { status, conflict, message } = await lightest(bracket, limits);
    expect(status).toBe('infeasible');
    expect(conflict.toSorted()).toEqual(['stress', 'volume']);
    expect(message).toContain('not a proof');
  });

  it.each([1, 3, 6])('leaves a safe design when stopped at report %i', async (last) => {
    let reports = 0;
    const limits = { stress: true, memberBuckling: true, frequency: 8 };
    const { status, check } = await lightest(randomModel(3, { bays: 4 }), limits, {
      shouldStop: () => ++reports >= last,
    });
    expect(status).toBe('feasible');
    expect(check.utilisation).toBeLessThan(1 + 1e-6);
  });
});

describe('the automatic route', () => {
  it('names the method that ran, and the limits behind each area', async () => {
    const limits = { stress: true, order: [['BC', 'AC']] };
    const ordered = await solve(bracket, { goal: 'min-volume', limits }, { method: 'multistart' });
    expect(ordered.method).toBe('sqp');
    expect(ordered.members.BC).toMatchObject({
      area: expect.closeTo(100 / STEEL.tension, 9),
      governing: 'order',
    });
    const stiff = await solve(bracket, {
      goal: 'min-volume',
      limits: { stress: true, displacement: [{ node: 'C', direction: 'y', max: 0.002 }] },
    });
    // (Σ |N|·L)² / (E·P·δ)
    expect(stiff.objective / (820 ** 2 / (STEEL.E * 60 * 0.002))).toBeCloseTo(1, 6);
    expect(stiff.members.AC.governing).toBe('displacement');
  });

  it('finds a limit that no size meets, and a mechanism', async () => {
    const tooFast = await solve(bracket, { goal: 'min-volume', limits: { stress: true, frequency: 5000 } });
    expect(tooFast).toMatchObject({ status: 'infeasible', conflict: ['frequency'] });
    const loose = await solve(
      { ...bracket, members: [bar('B', 'C')] },
      { goal: 'min-volume', limits: { stress: true } },
      { method: 'sqp' },
    );
    expect(loose.status).toBe('infeasible');
    expect(loose.message).toContain('mechanism');
  });

  it('needs no members where the supports take the load', async () => {
    const loadCases = [{ id: 'load', nodal: [{ node: 'A', force: [0, -60] }] }];
    const { objective } = await solve(
      { ...bracket, loadCases },
      { goal: 'min-volume', limits: { stress: true } },
      { method: 'sqp' },
    );
    expect(objective).toBe(0);
  });

  it('recovers from a start whose areas are a million times apart', async () => {
    const members = bracket.members.map((member, k) => ({ ...member, area: k ? 10 : 1e-5 }));
    const { objective } = await solve(
      { ...bracket, members },
      { goal: 'min-volume', limits: { stress: true } },
      { method: 'sqp' },
    );
    expect(objective / FULLY_STRESSED).toBeCloseTo(1, 6);
  });

  it('refuses a study with no best design', async () => {
    await expect(solve(bracket, { goal: 'min-compliance' }, { method: 'sqp' })).rejects.toThrow(
      'nothing to cap',
    );
    await expect(solve(bracket, { goal: 'min-volume' }, { method: 'sqp' })).rejects.toThrow(
      'calls for material',
    );
  });
});

it('agrees with the convex optimum over an ellipsoid of loads about a nominal one', async () => {
  const uncertainty = { loads: { set: 'ellipsoid', size: 15, patterns: 'all' } };
  const study = { goal: 'min-compliance', limits: { volume: 0.01 }, uncertainty };
  const [local, proved] = [
    await solve(randomModel(1), study, { method: 'fdipa-sdp' }),
    await solve(randomModel(1), study),
  ];
  expect(proved.status).toBe('optimal');
  expect(local.objective / proved.objective).toBeCloseTo(1, 3);
});

it('agrees with the convex optimum on a roof too large for a dense Hessian', async () => {
  const roof = spaceGrid(7);
  const study = { goal: 'min-compliance', limits: { volume: 0.3, area: { min: 5e-5 } } };
  const [local, proved] = [await solve(roof, study, { method: 'sqp' }), await solve(roof, study)];
  expect([local.status, proved.status]).toEqual(['local-optimum', 'optimal']);
  expect(local.objective / proved.objective).toBeCloseTo(1, 3);
});

describe('a study with candidates', () => {
  const cantilever = model({
    grids: [{ id: 'g', min: [0, 0], max: [4, 2], divisions: [2, 1] }],
    nodes: [],
    members: [],
    candidates: { material: 'steel', section: 'tube', connect: 'all' },
    supports: pins('g:0,0', 'g:0,1'),
    loadCases: [{ id: 'load', nodal: [{ node: 'g:2,0', force: [0, -60] }] }],
  });

  it('scales the plastic layout up to a deflection limit, and keeps its bound', async () => {
    const plastic = await solve(cantilever, {
      goal: 'min-volume',
      theory: 'plastic',
      limits: { stress: true },
    });
    const limits = { stress: true, displacement: [{ node: 'g:2,0', direction: 'y', max: 0.002 }] };
    const elastic = await solve(cantilever, { goal: 'min-volume', limits });
    expect(elastic).toMatchObject({ method: 'layout-sizing', status: 'local-optimum' });
    expect(elastic.bound / plastic.objective).toBeCloseTo(1, 3);
    // The least Σ |N|·L is 60 kN × 16 m: 4 m each from the two chords and the two diagonals.
    expect(elastic.objective / (960 ** 2 / (STEEL.E * 60 * 0.002))).toBeCloseTo(1, 5);
  });

  it('holds the ends of struts that are sized for buckling', async () => {
    const { status, stability, check } = await solve(cantilever, {
      goal: 'min-volume',
      limits: { stress: true, memberBuckling: true },
    });
    expect(status).toBe('local-optimum');
    expect(stability).toBeGreaterThan(1 - 1e-6);
    expect(check.warnings.join()).not.toContain('buckles as a whole');
  });
});
