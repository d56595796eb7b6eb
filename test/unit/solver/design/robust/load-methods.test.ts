import { describe, expect, test } from 'vitest';
import { compliancePlace } from '../../../../../solver/design/robust/loads/compliance';
import { stabilityPlace } from '../../../../../solver/design/robust/loads/stability';
import { WorstCaseProblem } from '../../../../../solver/design/robust/loads/worst-case-problem';
import { SizingProblem } from '../../../../../solver/design/sizing-problem/sizing-problem';
import { randomVector, seededRandom } from '../../../../../solver/linalg/random';
import { dot, plusScaled } from '../../../../../solver/linalg/vector';
import { compileStudy } from '../../../../../src/study/compile';
import { runStudy } from '../../../../../src/study/run-study';
import { twoBars } from '../../../src/study/two-bars';
import { randomMast, withStudy } from './random-mast';

const anyLoad = (set, size) => ({ loads: { set, size, patterns: 'all' } });

test.each([
  ['bar', 3, 'ellipsoid'],
  ['beam', 2, 'box'],
  ['beam', 3, 'ellipsoid'],
])('the worst cases of %s members in %iD over a %s have their gradients', (type, dimension, set) => {
  const { file, size } = randomMast(3, { type, dimension, storeys: 1 });
  const loadCases = [{ ...file.loadCases[0], selfWeight: true }];
  const study = {
    goal: 'max-robustness',
    limits: { stress: true, memberBuckling: true, displacement: [{ node: '1.1', direction: 'x', max: 5 }] },
    move: [{ node: '1.0', directions: ['x'], range: 200 }],
    uncertainty: anyLoad(set, size),
  };
  const { task } = compileStudy(withStudy({ ...file, loadCases }, study), 's');
  const problem = new SizingProblem(task);
  const random = seededRandom(1);
  const w = randomVector(task.uncertainty.loads.patterns.length, random);
  const cuts = [
    { place: compliancePlace(0, 1e6), unit: 1e6, isGoal: false, w },
    { place: stabilityPlace(0, 2), unit: 0.5, isGoal: false, w },
  ];
  const worst = new WorstCaseProblem(problem, { unit: 40 * size, cuts, rounding: 1e-3 / size });
  const z = Float64Array.of(...problem.start, 1);
  const d = randomVector(z.length, random);
  const [at, ahead, behind] = [0, 1e-5, -1e-5].map((t) => worst.evaluate(plusScaled(z, t, d)));
  at.gradients([...worst.rows.keys()]).forEach((gradient, row) => {
    const slope = (ahead.constraints[row] - behind.constraints[row]) / 2e-5;
    expect(Math.abs(dot(gradient, d) - slope), worst.rows[row].kind).toBeLessThan(
      1e-3 * (1 + Math.abs(slope)),
    );
  });
});

describe('design for uncertain loads', () => {
  const { file, size, patterns } = randomMast(3, { storeys: 1 });
  const solve = (study, method?, model = file) => runStudy(withStudy(model, study), 's', { method });

  test('the lightest design for a size is the most robust one of its volume', async () => {
    const uncertainty = anyLoad('box', size);
    const lightest = await solve({ goal: 'min-volume', limits: { stress: true }, uncertainty });
    const strongest = await solve({
      goal: 'max-robustness',
      limits: { stress: true, volume: lightest.volume },
      uncertainty,
    });
    expect(lightest.bound).toBeLessThanOrEqual(lightest.objective);
    expect(strongest.bound).toBeGreaterThanOrEqual(strongest.objective);
    expect(strongest.objective / size).toBeCloseTo(1, 5);
    expect(strongest.worstCases.size).toBe(strongest.robustness);
  });

  test.each(['worst-case-sqp', 'fdipa-sdp', 'nfda', 'nfdna'])(
    '%s reaches the proved least worst-case compliance',
    async (method) => {
      const study = {
        goal: 'min-compliance',
        limits: { volume: 2e7 },
        uncertainty: anyLoad('ellipsoid', 5 * size),
      };
      const [proved, found] = [await solve(study, 'compliance-sdp'), await solve(study, method)];
      expect(proved.status).toBe('optimal');
      expect(found.objective / proved.objective).toBeCloseTo(1, 3);
    },
  );

  test('the bound of smoothing APG holds with a member of fixed area', async () => {
    const members = file.members.with(0, { ...file.members[0], minArea: 4000, maxArea: 4000 });
    const loads = { set: 'ellipsoid', size, patterns: patterns(3) };
    const study = { goal: 'min-compliance', cases: [], limits: { volume: 2e7 }, uncertainty: { loads } };
    const [proved, found] = await Promise.all(
      ['compliance-sdp', 'smoothing-apg'].map((id) => solve(study, id, { ...file, members })),
    );
    expect(found.bound).toBeLessThanOrEqual(proved.objective);
    expect(found.bound / found.objective).toBeGreaterThan(0.99);
  });

  test('a frame is sized for stress and stability at their worst', async () => {
    const frame = randomMast(4, { type: 'beam', storeys: 1 });
    const loads = { set: 'box', size: 4 * frame.size, patterns: frame.patterns(2) };
    const study = {
      goal: 'min-weight',
      limits: { stress: true, stability: 60, area: { min: 100 } },
      uncertainty: { loads },
    };
    const { status, check } = await solve(study, undefined, frame.file);
    expect(status).toBe('local-optimum');
    expect(check.limits.find(({ limit }) => limit === 'stability').utilisation).toBeCloseTo(1, 4);
  });

  test('too little volume for the nominal load is named as the conflict', async () => {
    const study = {
      goal: 'max-robustness',
      limits: { stress: true, volume: 1e-5 },
      uncertainty: anyLoad('box', 1),
    };
    const { status, conflict } = await runStudy(twoBars(study), 's');
    expect(status).toBe('infeasible');
    expect(conflict.toSorted()).toEqual(['stress', 'volume']);
  });

  test.each([
    [{ goal: 'max-robustness', limits: { volume: 1 } }, 'auto', 'needs a limit that loads bear on'],
    [{ goal: 'max-robustness', limits: { stress: true } }, 'auto', 'needs a volume limit'],
    [{ goal: 'min-compliance', limits: { volume: 1 } }, 'smoothing-apg', 'cannot take a nominal load'],
    [{ goal: 'min-volume', limits: { stress: true } }, 'implicit-mpec', 'needs a box of loads'],
    [
      { goal: 'max-robustness', limits: { stress: true, volume: 1 } },
      'sequential-sdp',
      'one independent load pattern',
    ],
  ])('%j is refused by %s', async (study, method, words) => {
    const loads = { set: 'ellipsoid', size: 1, patterns: [[{ node: 'A', force: [1, 0] }]] };
    await expect(runStudy(twoBars({ ...study, uncertainty: { loads } }), 's', { method })).rejects.toThrow(
      words,
    );
  });
});
