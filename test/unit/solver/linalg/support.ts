import { addToDiagonal, type Matrix, zeros } from '../../../../solver/linalg/matrix';
import { randomVector, seededRandom } from '../../../../solver/linalg/random';
import { maxNorm, plusScaled } from '../../../../solver/linalg/vector';

export const randomMatrix = (rows: number, cols: number, seed = 1): Matrix => ({
  rows,
  cols,
  data: randomVector(rows * cols, seededRandom(seed)),
});

export const randomDefinite = (order: number, seed = 1) => {
  const a = randomMatrix(order, order, seed);
  for (let i = 0; i < order; i++) for (let j = 0; j < i; j++) a.data[j * order + i] = a.data[i * order + j];
  return addToDiagonal(a, 2 * Math.sqrt(order) + 1);
};

export const distance = (x: ArrayLike<number>, y: ArrayLike<number>) => maxNorm(plusScaled(x, -1, y));

/** The product by its definition. */
export function plainProduct(a: Matrix, b: Matrix) {
  const c = zeros(a.rows, b.cols);
  for (let i = 0; i < a.rows; i++) {
    for (let k = 0; k < a.cols; k++) {
      for (let j = 0; j < b.cols; j++)
        c.data[i * b.cols + j] += a.data[i * a.cols + k] * b.data[k * b.cols + j];
    }
  }
  return c;
}
