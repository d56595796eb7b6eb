import { type Scope, withScope } from '../kernels/memory';
import { addProduct, blockOf, resident, worthKernels } from './blocked';
import { copyMatrix, type Matrix, mirrorLower, transpose, zeros } from './matrix';

/** A·B */
export function multiply(a: Matrix, b: Matrix): Matrix {
  return multiplyByTranspose(a, transpose(b));
}

/** A·Bᵀ: the dot products of their rows. */
export function multiplyByTranspose(a: Matrix, b: Matrix): Matrix {
  return rowProducts(a, b, false);
}

/** A·Aᵀ */
export function gram(a: Matrix): Matrix {
  return mirrorLower(rowProducts(a, a, true));
}

function rowProducts(a: Matrix, b: Matrix, lowerOnly: boolean): Matrix {
  if (a.cols !== b.cols) throw new RangeError(`A product has inner sizes ${a.cols} and ${b.cols}.`);
  if (worthKernels(a.rows * b.rows * a.cols)) return blockedRowProducts(a, b, lowerOnly);
  const c = zeros(a.rows, b.rows);
  const [depth, x, y] = [a.cols, a.data, b.data];
  for (let i = 0; i < a.rows; i++) {
    const end = lowerOnly ? i + 1 : b.rows;
    for (let j = 0; j < end; j++) {
      let sum = 0;
      for (let k = 0; k < depth; k++) sum += x[i * depth + k] * y[j * depth + k];
      c.data[i * b.rows + j] = sum;
    }
  }
  return c;
}

function blockedRowProducts(a: Matrix, b: Matrix, lowerOnly: boolean): Matrix {
  return withScope((scope) => copyMatrix(productIn(scope, a, b, lowerOnly)));
}

/** A·Bᵀ in the kernels' memory, for as long as the scope lasts. */
export function productIn(scope: Scope, a: Matrix, b: Matrix, lowerOnly = false): Matrix {
  const c = { rows: a.rows, cols: b.rows, data: scope.float64(a.rows * b.rows) };
  withScope((inner) => {
    const left = blockOf(resident(inner, a));
    addProduct(blockOf(c), 1, left, a === b ? left : blockOf(resident(inner, b)), lowerOnly);
  });
  return c;
}

/** A·x */
export function multiplyVector(
  { rows, cols, data }: Matrix,
  x: ArrayLike<number>,
  out: Float64Array = new Float64Array(rows),
): Float64Array {
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let j = 0; j < cols; j++) sum += data[i * cols + j] * x[j];
    out[i] = sum;
  }
  return out;
}

/** Aᵀ·x: the rows of A, weighted by x. */
export function combineRows(
  { rows, cols, data }: Matrix,
  x: ArrayLike<number>,
  out: Float64Array = new Float64Array(cols),
): Float64Array {
  out.fill(0);
  for (let i = 0; i < rows; i++) {
    const weight = x[i];
    if (weight !== 0) for (let j = 0; j < cols; j++) out[j] += weight * data[i * cols + j];
  }
  return out;
}
