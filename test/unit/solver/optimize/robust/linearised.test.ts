import { expect, test } from 'vitest';
import { fromRows } from '../../../../../solver/linalg/matrix';
import { linearisedRobust } from '../../../../../solver/optimize/robust/linearised/linearised-robust';
import {
  carriedBack,
  carriedForward,
  disturbanceMargin,
  integrate,
} from '../../../../../solver/optimize/robust/linearised/trajectory';
import { programmeOf, vector } from './problems';

/** The largest x₀ + x₁ with (1 + w/2)ᵀx ≤ 1 and x₀ = x₁, which is 2/(2 + ½‖(1, 1)‖) in the dual norm. */
const budget = (set) =>
  programmeOf({
    n: 2,
    blocks: [{ set, dimension: 2 }],
    values: ([a, b], w) => [(a - b) ** 2 - a - b, (1 + w[0] / 2) * a + (1 + w[1] / 2) * b - 1],
  });

test.each(['norms', 'cuts', 'slacks'])('is exact on a linear constraint, in the form %s', (form) => {
  for (const [set, dual] of [
    ['box', 2],
    ['ellipsoid', Math.SQRT2],
  ]) {
    const { objective, ending } = linearisedRobust(budget(set), vector(0.3, -0.2), { form });
    expect(ending).toBe('converged');
    expect(objective).toBeCloseTo(-2 / (2 + dual / 2), 6);
  }
});

test('takes the ball of any q-norm', () => {
  const [q, dual] = [3, 1.5];
  const support = (c) => {
    const size = c.reduce((sum, part) => sum + Math.abs(part) ** dual, 0) ** (1 / q);
    return c.map((part) => (Math.sign(part) * Math.abs(part) ** (dual - 1)) / size);
  };
  const { objective } = linearisedRobust(budget('box'), vector(0.3, 0.1), { form: 'cuts', support });
  expect(objective).toBeCloseTo(-2 / (2 + 2 ** (1 / dual) / 2), 6);
});

test('gives a bar with a 10% error 1.1 times its area, where 1/0.9 is needed', () => {
  const bar = programmeOf({
    n: 1,
    blocks: [{ set: 'box', dimension: 1 }],
    values: ([area], [w]) => [area, 1 / (area * (1 + w / 10)) - 1],
  });
  expect(linearisedRobust({ ...bar, lower: vector(0.1) }, vector(3)).x[0]).toBeCloseTo(1.1, 6);
});

test('gives the worst-case objective its margin, and the expected one none', () => {
  const cost = (x, w) => (x - 2) ** 2 + x * w;
  const blocks = [{ set: 'ellipsoid', dimension: 1 }];
  const worst = programmeOf({ n: 2, blocks, values: ([x, bound], [w]) => [bound, cost(x, w) - bound] });
  const expected = programmeOf({ n: 1, blocks, values: ([x], [w]) => [cost(x, w), x + w - 9] });
  expect(linearisedRobust(worst, vector(1, 5)).x[0]).toBeCloseTo(1.5, 4);
  expect(linearisedRobust(expected, vector(1)).x[0]).toBeCloseTo(2, 4);
});

/** ż = −p·z with the parameter p as a second state: z(1) = z₀·e^(−p). */
const decay = integrate(
  {
    rate: ([z, p]) => vector(-p * z, 0),
    jacobian: ([z, p]) =>
      fromRows([
        [-p, -z],
        [0, 0],
      ]),
  },
  vector(3, 2),
  Array.from({ length: 401 }, (_, k) => k / 400),
);

test('direct and adjoint sensitivities of a trajectory agree with the closed form', () => {
  const { start } = carriedBack(decay, vector(1, 0));
  expect(start[0]).toBeCloseTo(Math.exp(-2), 5);
  expect(start[1]).toBeCloseTo(-3 * Math.exp(-2), 5);
  expect(carriedForward(decay, vector(0, 1))[0]).toBeCloseTo(start[1], 12);
});

test('a disturbance adds the integral of the adjoint', () => {
  const scalar = integrate(
    { rate: ([z]) => vector(-2 * z), jacobian: () => fromRows([[-2]]) },
    vector(1),
    Array.from({ length: 401 }, (_, k) => (3 * k) / 400),
  );
  expect(disturbanceMargin(scalar, vector(1), 'box', 'throughout')).toBeCloseTo((1 - Math.exp(-6)) / 2, 4);
  expect(disturbanceMargin(scalar, vector(1), 'ellipsoid', 'in-the-mean')).toBeCloseTo(Math.sqrt(3 / 4), 4);
});
