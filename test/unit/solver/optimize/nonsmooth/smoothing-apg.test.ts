import { expect, test } from 'vitest';
import { fromRows } from '../../../../../solver/linalg/matrix';
import { smoothingApg } from '../../../../../solver/optimize/nonsmooth/smoothing-apg';

/** λmax of diag(1/x₁, 4/x₂, 1/x₃) with x₁ + x₂ + 2x₃ ≤ 7: a triple eigenvalue of 1 at (1, 4, 1). */
const LOADS = [1, 4, 1];
const programme = {
  lower: Float64Array.of(1e-3, 1e-3, 1e-3),
  upper: Float64Array.of(Infinity, Infinity, Infinity),
  prices: Float64Array.of(1, 1, 2),
  budget: 7,
  evaluate: (x) => ({
    matrix: fromRows(LOADS.map((load, i) => LOADS.map((_, j) => (i === j ? load / x[i] : 0)))),
    gradient: (v) => x.map((value, i) => -LOADS[i] * (v[i] / value) ** 2),
  }),
};

test('reaches a triple eigenvalue without leaving the set', () => {
  const evaluate = (x) => {
    if (x[0] + x[1] + 2 * x[2] > 7 + 1e-12 || Math.min(...x) < 1e-3) throw new Error('outside the set');
    return programme.evaluate(x);
  };
  const { objective, x } = smoothingApg({ ...programme, evaluate }, Float64Array.of(5, 5, 5));
  expect(objective).toBeCloseTo(1, 3);
  expect(x[1]).toBeCloseTo(4, 2);
});

test('keeps an upper bound', () => {
  const upper = Float64Array.of(Infinity, 2, Infinity);
  expect(smoothingApg({ ...programme, upper }, Float64Array.of(1, 1, 1)).objective).toBeCloseTo(2, 6);
});
