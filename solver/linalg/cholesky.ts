import { addressOf, withScope } from '../kernels/memory';
import { blockOf, Eliminator, resident, solveRows, worthKernels } from './blocked';
import { copyMatrix, identity, type Matrix, row, zeros } from './matrix';
import { gram } from './products';

/** L with A = L·Lᵀ, from the lower triangle of A; undefined unless A is positive definite. */
export function cholesky(a: Matrix): Matrix | undefined {
  const n = a.rows;
  if (worthKernels(n ** 3 / 6)) return blockedCholesky(a);
  const factor = zeros(n);
  const l = factor.data;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = a.data[i * n + j];
      for (let k = 0; k < j; k++) rest -= l[i * n + k] * l[j * n + k];
      if (j < i) l[i * n + j] = rest / l[j * n + j];
      else if (rest > 0 && rest < Infinity) l[i * n + i] = Math.sqrt(rest);
      else return undefined;
    }
  }
  return factor;
}

function blockedCholesky({ rows: n, data }: Matrix): Matrix | undefined {
  return withScope((scope) => {
    const work = { rows: n, cols: n, data: scope.float64(data) };
    const pivots = scope.float64(n);
    new Eliminator(scope, n, false).eliminate(blockOf(work), n, addressOf(pivots));
    if (pivots.includes(0)) return undefined;
    const factor = copyMatrix(work);
    for (let i = 0; i < n; i++) factor.data.fill(0, i * n + i + 1, (i + 1) * n);
    return factor;
  });
}

/** x ← L⁻¹x. Returns x. */
export function solveLower({ rows: n, data: l }: Matrix, x: Float64Array): Float64Array {
  for (let i = 0; i < n; i++) {
    let rest = x[i];
    for (let k = 0; k < i; k++) rest -= l[i * n + k] * x[k];
    x[i] = rest / l[i * n + i];
  }
  return x;
}

/** x ← L⁻ᵀx. Returns x. */
export function solveLowerTransposed({ rows: n, data: l }: Matrix, x: Float64Array): Float64Array {
  for (let i = n - 1; i >= 0; i--) {
    const value = (x[i] /= l[i * n + i]);
    for (let k = 0; k < i; k++) x[k] -= l[i * n + k] * value;
  }
  return x;
}

/** A⁻¹b as a new vector, given the factor of A. */
export function choleskySolve(factor: Matrix, b: ArrayLike<number>): Float64Array {
  return solveLowerTransposed(factor, solveLower(factor, new Float64Array(b)));
}

/** Each row b of B becomes L⁻¹b, so that B ← B·L⁻ᵀ. Returns B. */
export function solveLowerRows(factor: Matrix, b: Matrix): Matrix {
  if (!worthKernels((b.rows * b.cols ** 2) / 2)) {
    for (let i = 0; i < b.rows; i++) solveLower(factor, row(b, i));
    return b;
  }
  withScope((scope) => {
    const work = resident(scope, b);
    solveRows(blockOf(resident(scope, factor)), blockOf(work));
    if (work !== b) b.data.set(work.data);
  });
  return b;
}

/** A⁻¹ = L⁻ᵀ·L⁻¹, given the factor of A. */
export function choleskyInverse(factor: Matrix): Matrix {
  return gram(solveLowerRows(factor, identity(factor.rows)));
}
