import { describe, expect, it } from 'vitest';
import { randomVector, seededRandom } from '../../../../../solver/linalg/random';
import {
  multiplySparse,
  patternOfCliques,
  shiftSparse,
  sparseZeros,
} from '../../../../../solver/linalg/sparse/symmetric';
import { dot, maxNorm, plusScaled } from '../../../../../solver/linalg/vector';
import { bfgsHessian, schubert, toint } from '../../../../../solver/optimize/unconstrained/curvatures';
import {
  differenceGradient,
  differenceHessian,
} from '../../../../../solver/optimize/unconstrained/differences';
import { randomSearch } from '../../../../../solver/optimize/unconstrained/drivers/random-search';
import { STEP_RULES } from '../../../../../solver/optimize/unconstrained/minimizers';
import { annealing } from '../../../../../solver/optimize/unconstrained/random/annealing';
import { genetic } from '../../../../../solver/optimize/unconstrained/random/genetic';
import { gershgorin, gillMurray } from '../../../../../solver/optimize/unconstrained/repairs/gill-murray';
import { liftedEigenvalues, liftedPivots } from '../../../../../solver/optimize/unconstrained/repairs/lifts';
import { shifted } from '../../../../../solver/optimize/unconstrained/repairs/shift';
import { Run } from '../../../../../solver/optimize/unconstrained/run';
import { goldenProbe, narrow } from '../../../../../solver/optimize/unconstrained/steps/by-values';
import { Line } from '../../../../../solver/optimize/unconstrained/steps/line';

function lineOf(f, slope, first, maxStep = 1e4) {
  const run = new Run(
    { value: ([a]) => f(a), gradient: ([a]) => Float64Array.of(slope(a)), maxStep, typicalStep: 1 },
    1,
  );
  return new Line(run, run.pointAt(Float64Array.of(0)), Float64Array.of(1), { first, c2: 0.1 });
}

describe('step rules', () => {
  it("probes Haftka's example by golden section as he does", () => {
    const probes = [];
    const line = lineOf(
      (a) => (probes.push(a), a * (a - 3)),
      (a) => 2 * a - 3,
      1,
    );
    line.value(0.763932);
    expect(narrow(line, [0, 0.763932, 2], goldenProbe)).toBeCloseTo(1.5, 5);
    expect(probes.slice(1, 7).map((a) => a.toFixed(3))).toEqual([
      '0.764',
      '1.236',
      '1.528',
      '1.708',
      '1.416',
      '1.597',
    ]);
  });

  // Moré and Thuente's first function, least at √2.
  const lines = () =>
    [1e-3, 0.1, 10, 1000].map((first) =>
      lineOf(
        (a) => -a / (a * a + 2),
        (a) => (a * a - 2) / (a * a + 2) ** 2,
        first,
      ),
    );
  const exact = (_, a) => Math.abs(a - Math.SQRT2) < 1e-3;
  const armijo = (line, a) => a > 0 && line.value(a) <= 1e-4 * a * line.slope(0);
  const strong = (line, a) => armijo(line, a) && Math.abs(line.slope(a)) <= 0.05;
  const flat = (line, a) => line.value(a) < 0 && Math.abs(line.slope(a)) <= 1e-5;
  it.each(
    Object.entries({
      bracket: (line, a) => line.value(a) < 0,
      'golden-section': exact,
      fibonacci: exact,
      'quadratic-interpolation': exact,
      brent: exact,
      bisection: flat,
      'newton-1d': flat,
      'cubic-interpolation': flat,
      backtracking: armijo,
      'backtracking-interpolated': armijo,
      'backtracking-adaptive': armijo,
      armijo: (line, a) => armijo(line, a) && !armijo(line, 2 * a),
      goldstein: (line, a) => line.value(a) <= -0.125 * a && line.value(a) >= -0.375 * a,
      fletcher: (line, a) => line.value(a) <= -0.005 * a && line.slope(a) >= -0.05,
      'strong-wolfe': strong,
      'more-thuente': strong,
    }),
  )('%s meets its own test from near and far', (rule, holds) => {
    for (const line of lines())
      expect(holds(line, STEP_RULES[rule]()(line)), `from ${line.first}`).toBe(true);
  });

  it("takes the steps of Moré and Thuente's first table", () => {
    const steps = lines().map((line) => Number(STEP_RULES['more-thuente']()(line).toPrecision(2)));
    expect(steps).toEqual([1.4, 1.4, 10, 37]);
  });

  it.each(Object.keys(STEP_RULES))('%s never passes the longest step', (rule) => {
    const line = lineOf(
      (a) => -a,
      () => -1,
      3,
      2,
    );
    expect(STEP_RULES[rule]()(line)).toBe(2);
  });
});

const SIDE = 7;
const ORDER = SIDE * SIDE;
const GRID = patternOfCliques(
  ORDER,
  Array.from({ length: ORDER }, (_, i) => [
    [i, i % SIDE ? i - 1 : -1],
    [i, i - SIDE],
  ]).flat(),
);
const random = seededRandom(4);
const INDEFINITE = { ...sparseZeros(GRID), values: randomVector(GRID.rows.length, random) };

describe('differences', () => {
  it('are right to the square root of ε forward, and better centrally', () => {
    const error = (kind) =>
      Math.abs(differenceGradient(([a]) => Math.exp(a), Float64Array.of(1), 1, kind)[0] - Math.E);
    expect(error('forward')).toBeLessThan(1e-7);
    expect(error('central')).toBeLessThan(1e-10);
  });

  it('find a sparse Hessian from a few gradients, and fewer by substitution', () => {
    const [direct, substitution] = ['direct', 'substitution'].map((kind) => {
      let count = 0;
      const gradient = (x) => (count++, multiplySparse(INDEFINITE, x));
      const { values } = differenceHessian(GRID, kind)(gradient, randomVector(ORDER, random), 1);
      expect(maxNorm(plusScaled(values, -1, INDEFINITE.values))).toBeLessThan(1e-6);
      return count;
    });
    expect(direct).toBeLessThanOrEqual(8);
    expect(substitution).toBeLessThan(direct);
  });
});

describe.each(Object.entries({ shifted, gillMurray, gershgorin, liftedEigenvalues, liftedPivots }))(
  'the repair %s',
  (_, repair) => {
    const b = randomVector(ORDER, seededRandom(2));
    it('leaves a positive definite matrix alone', () => {
      const G = shiftSparse(INDEFINITE, 5);
      expect(maxNorm(plusScaled(multiplySparse(G, repair(G).solve(b)), -1, b))).toBeLessThan(1e-12);
    });

    it('only adds to an indefinite one, and solves with the sum', () => {
      const model = repair(INDEFINITE);
      const x = model.solve(b);
      expect(dot(x, b)).toBeGreaterThan(0);
      expect(model.form(x) / dot(x, b)).toBeCloseTo(1, 5);
      for (let seed = 0; seed < 20; seed++) {
        const v = randomVector(ORDER, seededRandom(seed));
        expect(model.form(v)).toBeGreaterThanOrEqual(Math.max(0, dot(v, multiplySparse(INDEFINITE, v))));
      }
    });
  },
);

it.each(Object.entries({ bfgsHessian, schubert, toint }))(
  '%s learns the curvature along its step',
  (name, curvatures) => {
    const curvature = curvatures(
      new Run({ value: () => 0, hessian: () => INDEFINITE, maxStep: 1, typicalStep: 1 }, ORDER),
    );
    const s = randomVector(ORDER, seededRandom(3));
    const y = s.map((value, i) => value * (1 + i));
    curvature.at(s);
    curvature.learn({ s, y });
    const Bs = multiplySparse(curvature.at(s), s);
    expect(dot(s, Bs) / dot(s, y)).toBeCloseTo(1, 12);
    if (name !== 'schubert') expect(maxNorm(plusScaled(Bs, -1, y))).toBeLessThan(1e-10);
  },
);

it.each(
  Object.entries({
    annealing: annealing(),
    'linear annealing': annealing({ cooling: 'linear', levels: 20, moves: 200, acceptance: 0.1 }),
    genetic: genetic(),
    'one-point genetic': genetic({ crossoverPoints: 1 }),
  }),
)("%s finds the best listed pair for Haftka's snap load", (_, strategy) => {
  const cost = (indices) => {
    const [a, b] = indices.map((index) => 0.05 * (index + 1));
    return ((a + 4 * b) / (a * b)) * (1 + 3 * Math.max(0, a + b / 4 - 1));
  };
  expect(randomSearch(strategy, { sizes: [32, 32], cost, start: [18, 3] }, seededRandom(1)).indices).toEqual([
    15, 15,
  ]);
});
