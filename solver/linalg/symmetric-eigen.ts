import { kernel } from '../kernels/instance';
import { addressOf, type Scope, withScope } from '../kernels/memory';
import { addToDiagonal, fromRows, type Matrix, row } from './matrix';
import { diagonaliseTridiagonal } from './tridiagonal';
import { maxNorm, scale } from './vector';

interface Eigenpairs {
  values: Float64Array;
  /** Row k belongs to values[k]. */
  vectors: Matrix;
}

/** All eigenvalues, ascending, with orthonormal vectors. Reads the lower triangle. */
export function symmetricEigen(a: Matrix): Eigenpairs {
  return withScope((scope) => {
    const { diagonal, beside, reflectors, size } = tridiagonalise(scope, a);
    const vectors = accumulate(scope, reflectors);
    const [rotate, address, n] = [kernel('rotateRows'), addressOf(vectors.data), a.rows];
    diagonaliseTridiagonal(diagonal, beside, (i, cosine, sine) =>
      rotate(address + 8 * n * i, n, cosine, sine),
    );
    const order = [...diagonal.keys()].sort((i, j) => diagonal[i] - diagonal[j]);
    return {
      values: Float64Array.from(order, (i) => diagonal[i] * size),
      vectors: fromRows(order.map((i) => row(vectors, i))),
    };
  });
}

/** All eigenvalues, ascending. Reads the lower triangle. */
export function symmetricEigenvalues(a: Matrix): Float64Array {
  const { diagonal, beside, size } = withScope((scope) => tridiagonalise(scope, a));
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
function tridiagonalise(scope: Scope, matrix: Matrix): Reduction {
  const n = matrix.rows;
  const size = maxNorm(matrix.data) || 1;
  const a = scope.float64(matrix.data);
  for (let k = 0; k < a.length; k++) a[k] /= size;
  const [diagonal, beside] = [new Float64Array(n), new Float64Array(n)];
  const [reflect, address, scratch] = [kernel('reflectBothSides'), addressOf(a), scope.reserve(8 * n)];
  for (let i = n - 1; i >= 0; i--) {
    diagonal[i] = a[i * n + i];
    if (i === 0) break;
    beside[i - 1] = makeReflector(a.subarray(i * n, i * n + i));
    reflect(address, n, i, scratch);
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
function accumulate(scope: Scope, { rows: n, data }: Matrix): Matrix {
  const product = addToDiagonal({ rows: n, cols: n, data: scope.float64(n * n) }, 1);
  const [reflect, q, v] = [kernel('reflectRows'), addressOf(product.data), addressOf(data)];
  for (let i = 2; i < n; i++) reflect(q, n, i, v + 8 * n * i);
  return product;
}
