import { expect, test } from 'vitest';
import { seededRandom } from '../../../../../solver/linalg/random';
import { anneal } from '../../../../../solver/optimize/robust/search/anneal';
import { awayFrom } from '../../../../../solver/optimize/robust/search/direction';
import { errorLandscape } from '../../../../../solver/optimize/robust/search/error-landscape';
import { robustLocalSearch } from '../../../../../solver/optimize/robust/search/local-search';
import { bruteForce, CURVED_LIMITS, polynomial, STRAIGHT_LIMITS, vector } from './problems';

test('the direction bisects the widest gap, and there is none when surrounded', () => {
  const [x, y] = awayFrom([vector(5, 0), vector(0, 1), vector(1, 1)]);
  expect(x).toBeCloseTo(-Math.SQRT1_2, 9);
  expect(y).toBeCloseTo(-Math.SQRT1_2, 9);
  expect(awayFrom([vector(1, 0), vector(-1, 1), vector(-1, -1)])).toBeUndefined();
});

test('the polynomial has the published nominal minimum', () => {
  expect(polynomial(vector(2.8153, 4.0089)).value).toBeCloseTo(-20.8289, 3);
  expect(bruteForce(polynomial, [2.8153, 4.0089])).toBeCloseTo(33.005, 1);
});

test.each([
  ['I', [], [0.5, 1.5], 4.2828, 0.01],
  ['I, which it does not leave', [], [2.8, 4], 6.896, 0.03],
  ['III', CURVED_LIMITS, [0.5, 1.5], 7.0675, 0.01],
  ['III, from the other side', CURVED_LIMITS, [2.5, 2], 17.2572, 0.01],
  ['IV', STRAIGHT_LIMITS, [0.5, 1.5], 7.0353, 0.01],
])('local search reaches a robust minimum of problem %s', (_, limits, start, worst, tolerance) => {
  const { x, ending } = robustLocalSearch({ cost: polynomial, limits, radius: 0.5 }, vector(...start));
  expect(ending).toBe('converged');
  expect(Math.abs(bruteForce(polynomial, x) / worst - 1)).toBeLessThan(tolerance);
  for (const limit of limits) expect(bruteForce(limit, x)).toBeLessThan(1e-3);
});

test('local search takes uncertain coefficients (problem II)', () => {
  const problem = { cost: polynomial, radius: 0.5, parameters: new Float64Array(16) };
  expect(robustLocalSearch(problem, vector(2.8, 4), 0).worst / 476.74).toBeCloseTo(1, 2);
  const { x, worst } = robustLocalSearch(problem, vector(0, 0.5));
  expect(Math.abs(worst / 4.4068 - 1)).toBeLessThan(0.01);
  expect(Math.hypot(x[0] + 0.186, x[1] - 0.2879)).toBeLessThan(0.01);
});

test('local search says when limits surround it', () => {
  const slot = ([x]) => ({ value: x * x - 0.01, gradient: vector(2 * x, 0) });
  expect(robustLocalSearch({ cost: polynomial, limits: [slot], radius: 0.5 }, vector(0, 1)).ending).toBe(
    'surrounded',
  );
});

test.each([1, 2, 3])('annealing leaves the nominal minimum for the best robust one, with seed %i', (seed) => {
  const landscape = errorLandscape(
    { cost: polynomial, radius: 0.5 },
    { lower: vector(-1, -0.5), upper: vector(3.5, 4.5) },
  );
  const { y } = anneal(landscape, vector(2.8, 4), { random: seededRandom(seed), cooling: 1e-5 });
  expect(bruteForce(polynomial, y)).toBeLessThan(4.29);
});
