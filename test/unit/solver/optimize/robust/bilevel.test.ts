import { expect, test } from 'vitest';
import { identity } from '../../../../../solver/linalg/matrix';
import { seededRandom } from '../../../../../solver/linalg/random';
import { convexBilevel } from '../../../../../solver/optimize/robust/bilevel/convex-bilevel';
import { sampledCurvature } from '../../../../../solver/optimize/robust/bilevel/curvature';
import { programmeOf, vector } from './problems';

/** The paper's w is free: here it is in a ball of radius 3, whose surface is never reached. */
const disc = programmeOf({
  n: 2,
  blocks: [{ set: 'ellipsoid', dimension: 2 }],
  values: ([a, b], [u, v]) => [-(a ** 2) - (b - 1) ** 2, 6 * (a * u + b * v) - 1 - 9 * (u * u + v * v)],
});

function pathOnDisc(controls) {
  const path = [];
  const onIterate = ({ x }) => void path.push([...x]);
  return { path, ...convexBilevel(disc, vector(0.6, -0.8), [vector(0, 0)], { ...controls, onIterate }) };
}

const expectNear = (actual, expected, digits) =>
  expected.forEach((value, i) => expect(actual[i]).toBeCloseTo(value, digits));

test('solves the disc in one step with the exact Hessian', () => {
  const { path, objective, estimates } = pathOnDisc({ hessian: () => identity(2, -2) });
  expectNear(path[1], [0, -1], 4);
  expectNear(estimates[0].w, [0, -1 / 3], 4);
  expect(objective).toBeCloseTo(-4, 6);
});

test('halves the error on the disc at each step with no Hessian', () => {
  const { path, objective } = pathOnDisc({ hessian: () => identity(2, 0) });
  expectNear(path[1], [0.316228, -0.948683], 4);
  expectNear(path[2], [0.160182, -0.987087], 4);
  expect(objective).toBeCloseTo(-4, 6);
});

/** The least x above ½wᵀQw + qᵀw on the disc, with Q = diag(2, −1) and q = (0, 1). The maximum, 7/6, is at w₁ = 1/3. */
const saddle = programmeOf({
  n: 1,
  blocks: [{ set: 'ellipsoid', dimension: 2 }],
  values: ([x], [u, v]) => [x, u * u - (v * v) / 2 + v - x],
});

test('is exact on a quadratic with λ̄ = ½·λmax, and safe with more', () => {
  const exact = convexBilevel(saddle, vector(5), [vector(1, 1)]);
  expect(exact.objective).toBeCloseTo(7 / 6, 6);
  expect(exact.isCovered).toBe(true);
  expect(convexBilevel(saddle, vector(5), [vector(2, 2)]).objective).toBeCloseTo(2.1, 6);
});

test('samples one bound for a ball, and one for each parameter of a box', () => {
  const boxed = programmeOf({
    n: 1,
    blocks: [{ set: 'box', dimension: 2 }],
    values: ([x], [u, v]) => [x, u * u + v - x],
  });
  expectNear(sampledCurvature(saddle, vector(0), seededRandom(1))[0], [1.5, 1.5], 4);
  expectNear(sampledCurvature(boxed, vector(0), seededRandom(1))[0], [1.5, 0], 4);
});

test('does not call a design covered when no design is', () => {
  const solution = convexBilevel({ ...saddle, upper: vector(1) }, vector(0), [vector(1, 1)]);
  expect(solution).toMatchObject({ ending: 'infeasible', isCovered: false });
});
