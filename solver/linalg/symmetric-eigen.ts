import { fromRows, identity, type Matrix, row } from './matrix';
import { diagonaliseTridiagonal } from './tridiagonal';
import { maxNorm, scale } from './vector';

export interface Eigenpairs {
  values: Float64Array;
  /** Row k belongs to values[k]. */
  vectors: Matrix;
}

/** All eigenvalues, ascending, with orthonormal vectors. Reads the lower triangle. */
export function symmetricEigen(a: Matrix): Eigenpairs {
  const { diagonal, beside, reflectors, size } = tridiagonalise(a);
  const vectors = accumulate(reflectors);
  diagonaliseTridiagonal(diagonal, beside, vectors);
  const order = [...diagonal.keys()].sort((i, j) => diagonal[i] - diagonal[j]);
  return {
    values: Float64Array.from(order, (i) => diagonal[i] * size),
    vectors: fromRows(order.map((i) => row(vectors, i))),
  };
}

/** All eigenvalues, ascending. Reads the lower triangle. */
export function symmetricEigenvalues(a: Matrix): Float64Array {
  const { diagonal, beside, size } = tridiagonalise(a);
  diagonaliseTridiagonal(diagonal, beside);
  return scale(diagonal, size).sort();
}

interface Reduction {
  diagonal: Float64Array;
  beside: Float64Array;
  /** Row i holds v, of length i, for the reflection I − v·vᵀ that cleared it. */
  reflectors: Matrix;
  /** What the matrix was divided by, to keep squares in range. */
  size: number;
}

/** Householder reduction from the last row upwards. */
function tridiagonalise(matrix: Matrix): Reduction {
  const n = matrix.rows;
  const size = maxNorm(matrix.data) || 1;
  const a = matrix.data.map((value) => value / size);
  const [diagonal, beside, w] = [new Float64Array(n), new Float64Array(n), new Float64Array(n)];
  for (let i = n - 1; i >= 0; i--) {
    diagonal[i] = a[i * n + i];
    if (i === 0) break;
    const v = a.subarray(i * n, i * n + i);
    beside[i - 1] = makeReflector(v);
    // A ← A − v·wᵀ − w·vᵀ, with w = A·v − (vᵀA·v/2)·v.
    let curvature = 0;
    for (let j = 0; j < i; j++) {
      const vj = v[j];
      let sum = a[j * n + j] * vj;
      for (let k = 0; k < j; k++) {
        sum += a[j * n + k] * v[k];
        w[k] += a[j * n + k] * vj;
      }
      w[j] = sum;
    }
    for (let j = 0; j < i; j++) curvature += v[j] * w[j];
    for (let j = 0; j < i; j++) w[j] -= (curvature / 2) * v[j];
    for (let j = 0; j < i; j++) {
      const vj = v[j];
      const wj = w[j];
      for (let k = 0; k <= j; k++) a[j * n + k] -= vj * w[k] + wj * v[k];
    }
  }
  return { diagonal, beside, reflectors: { rows: n, cols: n, data: a }, size };
}

/** Turns x into the v that reflects x onto its last axis, and returns the entry left there. */
function makeReflector(x: Float64Array): number {
  const last = x.length - 1;
  const end = x[last];
  let squares = 0;
  for (let k = 0; k < last; k++) squares += x[k] * x[k];
  if (squares < 1e-200) {
    x.fill(0);
    return end;
  }
  const image = (end > 0 ? -1 : 1) * Math.sqrt(squares + end * end);
  x[last] -= image;
  scale(x, 1 / Math.sqrt(image * (image - end)));
  return image;
}

/** The product of the reflections, transposed. */
function accumulate({ rows: n, data: v }: Matrix): Matrix {
  const product = identity(n);
  const q = product.data;
  for (let i = 2; i < n; i++) {
    for (let j = 0; j < i; j++) {
      let along = 0;
      for (let k = 0; k < i; k++) along += q[j * n + k] * v[i * n + k];
      for (let k = 0; k < i; k++) q[j * n + k] -= along * v[i * n + k];
    }
  }
  return product;
}
