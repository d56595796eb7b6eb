import { kernel } from '../kernels/instance';
import { addressOf, withScope } from '../kernels/memory';
import { copyMatrix, type Matrix, row } from './matrix';

/** P·A = L·U, with the unit lower triangle L and U in one matrix. */
export interface LuFactor {
  readonly triangles: Matrix;
  /** The row of A that each row of P·A is. */
  readonly order: Int32Array;
}

/** Gaussian elimination with partial pivoting; undefined if a pivot is zero or not finite. */
export function lu(a: Matrix): LuFactor | undefined {
  return withScope((scope) => factorInPlace({ ...a, data: scope.float64(a.data) }));
}

function factorInPlace(triangles: Matrix): LuFactor | undefined {
  const eliminate = kernel('eliminateBelow');
  const { rows: n, data } = triangles;
  const order = Int32Array.from({ length: n }, (_, i) => i);
  for (let k = 0; k < n; k++) {
    let best = k;
    for (let i = k + 1; i < n; i++) if (Math.abs(data[i * n + k]) > Math.abs(data[best * n + k])) best = i;
    const pivot = data[best * n + k];
    if (pivot === 0 || !Number.isFinite(pivot)) return undefined;
    if (best !== k) {
      const displaced = row(triangles, k).slice();
      data.copyWithin(k * n, best * n, (best + 1) * n);
      data.set(displaced, best * n);
      [order[k], order[best]] = [order[best], order[k]];
    }
    eliminate(addressOf(data), n, k);
  }
  return { triangles: copyMatrix(triangles), order };
}

/** A⁻¹b as a new vector. */
export function luSolve({ triangles, order }: LuFactor, b: ArrayLike<number>): Float64Array {
  const { rows: n, data } = triangles;
  const x = Float64Array.from(order, (i) => b[i]);
  for (let i = 0; i < n; i++) for (let k = 0; k < i; k++) x[i] -= data[i * n + k] * x[k];
  for (let i = n - 1; i >= 0; i--) {
    for (let k = i + 1; k < n; k++) x[i] -= data[i * n + k] * x[k];
    x[i] /= data[i * n + i];
  }
  return x;
}
