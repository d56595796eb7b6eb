import { describe, expect, test } from 'vitest';
import { runStudy } from '../../../../src/study/run-study';
import { twoBarFile, twoBars } from './two-bars';

const LEAST_VOLUME = 3e-4;
const candidates = { material: 'steel', connect: 'all' };
const lightest = (study, changes = {}) =>
  runStudy(twoBars({ goal: 'min-volume', limits: { stress: true }, ...study }, changes), 's', { threads: 1 });
const governing = ({ members }) => Object.values(members).map((member) => member.governing);

describe('a volume limit on a layout', () => {
  test('admits the optimum', async () => {
    const result = await lightest({
      theory: 'plastic',
      limits: { stress: true, volume: 1.01 * LEAST_VOLUME },
    });
    expect(result).toMatchObject({ status: 'optimal', objective: expect.closeTo(LEAST_VOLUME, 8) });
  });

  test.each([
    [{ theory: 'plastic' }, {}],
    [{ theory: 'plastic', goal: 'min-weight' }, {}],
    [{ method: 'layout-sizing' }, { members: [], candidates }],
  ])('is proved too small in %j', async (study, changes) => {
    const result = await lightest(
      { ...study, limits: { stress: true, volume: LEAST_VOLUME / 1.5 } },
      changes,
    );
    expect(result).toMatchObject({ status: 'infeasible', conflict: ['volume', 'stress'] });
    expect(result.message).toMatch(/^Proved.* 50% more/);
  });

  test('is refused where it could change the optimum', async () => {
    const study = { theory: 'plastic', jointCost: 1, limits: { stress: true, volume: 1 } };
    await expect(lightest(study)).rejects.toThrow('together with a joint cost');
  });
});

test('a layout, a stiffest design and listed sizes say what governs each member', async () => {
  const [tie, strut] = twoBarFile().members;
  const members = [{ ...tie, minArea: 1e-3 }, strut];
  expect(governing(await lightest({ theory: 'plastic' }, { members }))).toEqual(['area', 'stress']);
  const stiffest = await lightest({ goal: 'min-compliance', limits: { volume: 0.01 } });
  expect(governing(stiffest)).toEqual(['compliance', 'compliance']);
  const listed = await lightest({ limits: { stress: true, area: { list: [1.2e-4, 2e-4] } } });
  expect(governing(listed)).toEqual(['area', 'stress']);
});

describe('a list of areas', () => {
  const limits = { stress: true, area: { list: [1.2e-4, 2e-4, 5e-4] } };

  test('leaves a catalogue section as it is', async () => {
    const [tie, strut] = twoBarFile().members;
    const sections = [{ id: 'chs', shape: 'catalogue', name: 'CHS 114.3x5' }];
    const { status, members } = await lightest(
      { limits },
      { sections, members: [tie, { ...strut, section: 'chs' }] },
    );
    expect(status).toBe('optimal');
    expect([members[1].area, members[2].area]).toEqual([1.2e-4, expect.closeTo(Math.PI * 109.3 * 5e-6, 9)]);
  });

  test('sizes the bars of a layout', async () => {
    const { status, members, bound } = await lightest({ limits }, { members: [], candidates });
    expect(status).toBe('feasible');
    expect(
      Object.values(members)
        .map(({ area }) => area)
        .sort(),
    ).toEqual([1.2e-4, 2e-4]);
    expect(bound).toBeCloseTo(LEAST_VOLUME, 7);
  });
});

describe('moving nodes', () => {
  /** A hangs between two supports 2 m apart. The lightest sag is 1 m. */
  const hanger = (sag) => ({
    nodes: [
      { id: 'A', at: [0, -sag] },
      { id: 'B', at: [-1, 0] },
      { id: 'C', at: [1, 0] },
    ],
  });
  const move = [{ node: 'A', directions: ['y'], range: 1.2 }];

  test('may start as a mechanism', async () => {
    const { objective } = await lightest({ move, method: 'sqp' }, hanger(0));
    expect(objective).toBeCloseTo(2e-4, 8);
  });

  test.each([[{ maxLength: 1.25 }], [{ voids: [{ min: [-0.1, -9], max: [0.1, -0.75] }] }]])(
    'keep candidates to %j',
    async (rules) => {
      const changes = { ...hanger(0.3), members: [], candidates: { ...candidates, ...rules } };
      const { status, check, nodes } = await lightest({ move: [{ ...move[0], range: 0.58 }] }, changes);
      expect([status, check.violations]).toEqual(['feasible', []]);
      expect(nodes.A.at[1]).toBeCloseTo(-0.59, 6);
    },
  );
});

test('a design for frequency alone need not carry the loads, and says so', async () => {
  const nodes = [...twoBarFile().nodes, { id: 'M', at: [-1, 0.5], mass: 10 }];
  const study = { goal: 'max-frequency', limits: { volume: 0.01 } };
  const { status, check } = await lightest(study, { nodes, members: [], candidates });
  expect(status).toBe('optimal');
  expect(check.warnings[0]).toMatch(/mechanism under "down".*need not carry/);
});

test('no design is lighter than none', async () => {
  const loadCases = [{ id: 'down', nodal: [{ node: 'B', force: [0, -10] }] }];
  expect(await lightest({ method: 'sqp' }, { loadCases })).toMatchObject({ status: 'optimal', bound: 0 });
});

test('a displacement limit under no load is refused', async () => {
  const displacement = [{ node: 'A', direction: 'y', max: 1, cases: [] }];
  await expect(lightest({ limits: { stress: true, displacement } })).rejects.toThrow(
    'displacement[0].cases: there is no load',
  );
});
