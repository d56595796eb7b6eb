import { expect, it } from 'vitest';
import { addToDiagonal, identity } from '../../../../../solver/linalg/matrix';
import { gram, multiplyVector } from '../../../../../solver/linalg/products';
import { randomVector, seededRandom } from '../../../../../solver/linalg/random';
import { addScaled, dot } from '../../../../../solver/linalg/vector';
import { solveQuadratic } from '../../../../../solver/optimize/constrained/quadratic';

it('meets the optimality conditions on random programmes with repeated, lazy and equality rows', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed);
    const n = 2 + (seed % 17);
    const hessian = addToDiagonal(
      gram({ rows: n, cols: 2, data: randomVector(2 * n, random) }),
      10 ** -(seed % 7),
    );
    const gradient = randomVector(n, random);
    const inside = randomVector(n, random);
    const distinct = Array.from({ length: 2 * n }, (_, i) => {
      const normal = randomVector(n, random);
      return { normal, offset: -dot(normal, inside) - (i % 3) * random(), equality: i === 0 };
    });
    const lazy = distinct.slice(n);
    const result = solveQuadratic({
      hessian,
      gradient,
      lower: new Float64Array(n).fill(-1),
      upper: new Float64Array(n).fill(1),
      rows: [...distinct.slice(0, n), ...distinct.slice(0, n).map((row) => ({ ...row }))],
      separate: () => lazy.splice(0),
    });
    if (result.ending !== 'solved') throw new Error(`Seed ${seed}: ${result.ending}`);
    const { d, active } = result;
    const residual = addScaled(multiplyVector(hessian, d), 1, gradient);
    for (const row of distinct) expect(row.offset + dot(row.normal, d)).toBeLessThan(1e-8);
    for (const { row, multiplier } of active) {
      expect(row.offset + dot(row.normal, d)).toBeCloseTo(0, 8);
      if (!row.equality) expect(multiplier).toBeGreaterThan(-1e-9);
      addScaled(residual, multiplier, row.normal);
    }
    d.forEach((value, i) => expect(Math.min(1, Math.max(-1, value - residual[i]))).toBeCloseTo(value, 6));
  }
});

it('names inconsistent rows and an indefinite Hessian', () => {
  const qp = {
    hessian: identity(2),
    gradient: Float64Array.of(1, 1),
    lower: Float64Array.of(0, 0),
    upper: Float64Array.of(1, 1),
    rows: [{ normal: Float64Array.of(-1, -1), offset: 3 }],
  };
  expect(solveQuadratic(qp).ending).toBe('inconsistent');
  expect(solveQuadratic({ ...qp, hessian: identity(2, -1) }).ending).toBe('not-convex');
});
