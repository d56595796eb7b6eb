import { describe, expect, it } from 'vitest';
import { cholesky, choleskyInverse, choleskySolve } from '../../../../solver/linalg/cholesky';
import { smallestEigenvalue, stepToBoundary } from '../../../../solver/linalg/lanczos';
import { lu, luSolve } from '../../../../solver/linalg/lu';
import { fromRows, identity, row, symmetrise, transpose, zeros } from '../../../../solver/linalg/matrix';
import { combineRows, gram, multiply, multiplyVector } from '../../../../solver/linalg/products';
import { randomNormal, seededRandom } from '../../../../solver/linalg/random';
import { symmetricEigen, symmetricEigenvalues } from '../../../../solver/linalg/symmetric-eigen';
import { dot, plusScaled, sum } from '../../../../solver/linalg/vector';
import { distance, plainProduct, randomDefinite, randomMatrix } from './support';

describe.each([1, 2, 3, 7, 33, 70, 131, 301])('dense algebra of order %i', (n) => {
  const a = randomDefinite(n);
  const x = randomMatrix(1, n, 2).data;

  it('multiplies', () => {
    const [left, right] = [randomMatrix(n + 2, n), randomMatrix(n, n + 5, 3)];
    expect(distance(multiply(left, right).data, plainProduct(left, right).data)).toBeLessThan(1e-12);
    expect(distance(gram(left).data, plainProduct(left, transpose(left)).data)).toBeLessThan(1e-12);
    expect(distance(combineRows(right, x), multiplyVector(transpose(right), x))).toBeLessThan(1e-12);
  });

  it('factors, solves and inverts a definite matrix', () => {
    const factor = cholesky(a)!;
    expect(distance(gram(factor).data, a.data)).toBeLessThan(1e-12);
    expect(distance(choleskySolve(factor, multiplyVector(a, x)), x)).toBeLessThan(1e-12);
    expect(distance(multiply(choleskyInverse(factor), a).data, identity(n).data)).toBeLessThan(1e-12);
  });

  it.each([-1, 0, NaN])('refuses a last diagonal entry of %d', (value) => {
    expect(cholesky({ ...a, data: a.data.with(-1, value) })).toBeUndefined();
  });

  it('solves an unsymmetric system', () => {
    const general = randomMatrix(n, n, 5);
    expect(distance(luSolve(lu(general)!, multiplyVector(general, x)), x)).toBeLessThan(1e-9);
  });

  it('finds orthonormal eigenvectors, in order', () => {
    const { values, vectors } = symmetricEigen(a);
    expect(distance(gram(vectors).data, identity(n).data)).toBeLessThan(1e-12);
    values.forEach((value, k) => {
      const stretched = row(vectors, k).map((entry) => value * entry);
      expect(distance(multiplyVector(a, row(vectors, k)), stretched)).toBeLessThan(1e-11);
    });
    expect(distance(symmetricEigenvalues(a), values)).toBeLessThan(1e-11);
    expect(smallestEigenvalue((v) => multiplyVector(a, v), n)).toBeCloseTo(values[0], 5);
  });

  it('steps to the boundary of the semidefinite cone', () => {
    const direction = symmetrise(randomMatrix(n, n, 7));
    direction.data[0] = -30;
    const step = stepToBoundary(cholesky(a)!, direction);
    const at = (t: number) => cholesky({ ...a, data: plusScaled(a.data, t, direction.data) });
    expect(at(0.999 * step)).toBeDefined();
    expect(at(1.01 * step)).toBeUndefined();
    expect(stepToBoundary(cholesky(a)!, a)).toBe(Infinity);
  });
});

it('finds repeated and zero eigenvalues at any scale', () => {
  for (const size of [1e-200, 1, 1e200]) {
    const ones = { rows: 4, cols: 4, data: new Float64Array(16).fill(size) };
    const values = symmetricEigenvalues(ones).map((value) => value / size);
    expect(distance(values, [0, 0, 0, 4])).toBeLessThan(1e-14);
  }
  expect([...symmetricEigen(zeros(3)).values]).toEqual([0, 0, 0]);
});

it('reports a singular matrix', () => {
  const twice = [1, 2];
  expect(lu(fromRows([twice, twice]))).toBeUndefined();
});

it('draws repeatable normal variates', () => {
  const draw = (random: () => number) => Array.from({ length: 20_000 }, () => randomNormal(random));
  const sample = draw(seededRandom(4));
  expect(draw(seededRandom(4))).toEqual(sample);
  expect(sum(sample) / sample.length).toBeCloseTo(0, 1);
  expect(dot(sample, sample) / sample.length).toBeCloseTo(1, 1);
});
