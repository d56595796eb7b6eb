import { expect, test } from 'vitest';
import { scenarioGeneration } from '../../../../../solver/optimize/robust/scenario-generation';
import { CURVED_LIMITS, polynomial, programmeOf, STRAIGHT_LIMITS, vector } from './problems';

const INTERVAL = [{ set: 'box', dimension: 1 }];

/** Minimises the last variable γ subject to |error| ≤ γ. */
const minimax = (n, error, bound) =>
  programmeOf({
    n,
    blocks: INTERVAL,
    bound,
    values: (x, [w]) => [x[n - 1], error(x, w) - x[n - 1], -error(x, w) - x[n - 1]],
  });

function expectGoverning({ governing }, centre, expected) {
  const found = governing.map(({ w }) => centre + w[0] / 2);
  const near = (a, b) => Math.abs(a - b) < 5e-3;
  expect(expected.filter((t) => !found.some((each) => near(each, t)))).toEqual([]);
  expect(found.filter((t) => !expected.some((each) => near(each, t)))).toEqual([]);
}

test.each(['all', 'worst'])(
  'fits a line to eᵗ, adding %s, and finds the worst case inside the set',
  (add) => {
    const programme = minimax(3, ([a, b], w) => Math.exp(0.5 + w / 2) - a - b * (0.5 + w / 2));
    const solution = scenarioGeneration(programme, vector(0, 0, 1), { add });
    expect(solution.ending).toBe('converged');
    [0.8940666, Math.E - 1, 0.1059334].forEach((value, i) => expect(solution.x[i]).toBeCloseTo(value, 6));
    expectGoverning(solution, 0.5, [0, 0.541325, 1]);
  },
);

test('steers a system whose gain is uncertain', () => {
  const error = (u, w) => [0, 1, 2].reduce((state, k) => (1 + w / 2) * state + u[k], 0) - 1 / (1 + w / 2);
  const solution = scenarioGeneration(minimax(4, error, 10), vector(0, 0, 0, 1));
  expect(solution.objective).toBeCloseTo((2 - Math.sqrt(3)) ** 2 / 1.5, 6);
  [1.42906, -4.09573, 3.64273].forEach((value, i) => expect(solution.x[i]).toBeCloseTo(value, 4));
  expectGoverning(solution, 1, [0.5, 0.683, 1.183, 1.5]);
});

test.each([
  ['I', [], 2, [-0.1, 0.4], 4.2828],
  ['II', [], 18, [-0.1, 0.4], 4.4068],
  ['III', CURVED_LIMITS, 2, [0.3, 1], 7.0675],
  ['IV', STRAIGHT_LIMITS, 2, [0.3, 1], 7.0353],
])("reaches the robust minimum of Teo's problem %s", (_, limits, dimension, start, worst) => {
  const programme = programmeOf({
    n: 3,
    blocks: [{ set: 'ellipsoid', dimension }],
    values(x, w) {
      const z = w.map((error, k) => (k < 2 ? x[k] : 0) + error / 2);
      return [x[2], polynomial(z).value / 10 - x[2], ...limits.map((limit) => limit(z).value / 10)];
    },
  });
  const near = {
    lower: vector(start[0] - 0.3, start[1] - 0.3, -9),
    upper: vector(start[0] + 0.3, start[1] + 0.3, 9),
  };
  const { objective } = scenarioGeneration({ ...programme, ...near }, vector(...start, 1));
  expect(10 * objective).toBeCloseTo(worst, 3);
});

test('names its other endings', () => {
  const narrow = programmeOf({ n: 1, blocks: INTERVAL, values: ([x], [w]) => [x, (x - w) ** 2 - 0.25] });
  expect(scenarioGeneration(narrow, vector(0)).ending).toBe('infeasible');
  expect(scenarioGeneration(narrow, vector(0), { onIterate: () => true }).ending).toBe('stopped');
  expect(scenarioGeneration(narrow, vector(0), { maxIterations: 1 }).ending).toBe('iteration-limit');
});
