import { identity, type Matrix, row, zeros } from './matrix';
import { gram } from './products';

/** L with A = L·Lᵀ, from the lower triangle of A; undefined unless A is positive definite. */
export function cholesky(a: Matrix): Matrix | undefined {
  const n = a.rows;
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
  for (let i = 0; i < b.rows; i++) solveLower(factor, row(b, i));
  return b;
}

/** A⁻¹ = L⁻ᵀ·L⁻¹, given the factor of A. */
export function choleskyInverse(factor: Matrix): Matrix {
  return gram(solveLowerRows(factor, identity(factor.rows)));
}
