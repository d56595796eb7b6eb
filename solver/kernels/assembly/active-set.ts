// The factors of Goldfarb and Idnani for q active normals in n unknowns. Row i of `basis` is column i of J, and
// row k of `triangle` is column k of R; both have n entries a row.
import { at, put } from './shared/entries';
import { addScaled, dot } from './shared/vector';
import { multiplySquare, rotateRows } from './square';

const DEPENDENT: f64 = 1e-22;

/**
 * With H = L·Lᵀ and no normal active, J = L⁻ᵀ. `hessian` is overwritten by L, and `basis` must be zero.
 * Returns false unless H is positive definite.
 */
export function startBasis(hessian: usize, n: usize, basis: usize): bool {
  for (let i: usize = 0; i < n; i++) {
    const row = hessian + 8 * n * i;
    const inverse = basis + 8 * n * i;
    for (let j: usize = 0; j < i; j++) {
      const above = hessian + 8 * n * j;
      const entry = (at(row, j) - dot(row, above, j)) / at(above, j);
      put(row, j, entry);
      if (entry !== 0) addScaled(inverse, -entry, basis + 8 * n * j, j + 1);
    }
    const rest = at(row, i) - dot(row, row, i);
    if (!(rest > 0 && rest < Infinity)) return false;
    const pivot = Math.sqrt(rest);
    put(row, i, pivot);
    put(inverse, i, 1);
    for (let j: usize = 0; j <= i; j++) put(inverse, j, at(inverse, j) / pivot);
  }
  return true;
}

/** Sets Jᵀ·normal, the step and the shares, and returns the reach. With `normal` 0, the normal is `sign` on `axis`. */
export function resolveNormal(
  basis: usize,
  triangle: usize,
  n: usize,
  q: usize,
  normal: usize,
  axis: usize,
  sign: f64,
  coordinates: usize,
  step: usize,
  shares: usize,
): f64 {
  if (normal) multiplySquare(basis, n, normal, coordinates);
  for (let i: usize = 0; i < n; i++) {
    const value = sign * load<f64>(normal ? coordinates + 8 * i : basis + 8 * (n * i + axis));
    store<f64>(coordinates + 8 * i, value);
    store<f64>(shares + 8 * i, value);
    store<f64>(step + 8 * i, 0);
  }
  for (let i = q; i < n; i++) {
    const value = load<f64>(coordinates + 8 * i);
    if (value !== 0) inline.always(addScaled(step, value, basis + 8 * n * i, n));
  }
  for (let i = q; i-- > 0;) {
    const column = triangle + 8 * n * i;
    const share = load<f64>(shares + 8 * i) / load<f64>(column + 8 * i);
    store<f64>(shares + 8 * i, share);
    inline.always(addScaled(shares, -share, column, i));
  }
  const reach = dot(coordinates + 8 * q, coordinates + 8 * q, n - q);
  return reach <= DEPENDENT * dot(coordinates, coordinates, n) ? 0 : reach;
}

/** One reflection turns the free coordinates of the normal just resolved onto the first of them. */
export function addNormal(
  basis: usize,
  triangle: usize,
  n: usize,
  q: usize,
  coordinates: usize,
  step: usize,
  reach: f64,
): void {
  const first = load<f64>(coordinates + 8 * q);
  const pivot = first > 0 ? -Math.sqrt(reach) : Math.sqrt(reach);
  const column = triangle + 8 * n * q;
  for (let i: usize = 0; i < q; i++) store<f64>(column + 8 * i, load<f64>(coordinates + 8 * i));
  store<f64>(column + 8 * q, pivot);

  addScaled(step, -pivot, basis + 8 * n * q, n);
  const factor = 1 / (pivot * first - reach);
  for (let i = q; i < n; i++) {
    const value = i === q ? first - pivot : load<f64>(coordinates + 8 * i);
    if (value !== 0) addScaled(basis + 8 * n * i, factor * value, step, n);
  }
}

/** Plane rotations make R triangular again without its column at `position`. */
export function removeNormal(basis: usize, triangle: usize, n: usize, q: usize, position: usize): void {
  for (let i = position; i + 1 < q; i++) {
    const next = triangle + 8 * n * (i + 1);
    const length = Math.hypot(load<f64>(next + 8 * i), load<f64>(next + 8 * i, 8));
    const cosine = load<f64>(next + 8 * i) / length;
    const sine = load<f64>(next + 8 * i, 8) / length;
    for (let k = i + 1; k < q; k++) {
      const entry = triangle + 8 * (n * k + i);
      const upper = load<f64>(entry);
      store<f64>(entry, cosine * upper + sine * load<f64>(entry, 8));
      store<f64>(entry, cosine * load<f64>(entry, 8) - sine * upper, 8);
    }
    for (let k: usize = 0; k <= i; k++) store<f64>(next - 8 * (n - k), load<f64>(next + 8 * k));
    rotateRows(basis + 8 * n * i, n, cosine, -sine);
  }
}

/**
 * The row that d breaks by the greatest distance, if that is over `least`; else −1. Each row is a normal of n entries,
 * then its offset, its length and its kind: 0 to pass it over, 1 for an inequality and 2 for an equality.
 */
export function worstRow(rows: usize, count: i32, n: usize, d: usize, satisfied: f64, least: f64): i32 {
  let worst = -1;
  for (let k = 0; k < count; k++, rows += 8 * (n + 3)) {
    const kind = load<f64>(rows + 8 * n, 16);
    if (kind === 0) continue;
    const value = load<f64>(rows + 8 * n) + dot(rows, d, n);
    const excess = kind === 2 ? abs(value) : value;
    if (excess <= satisfied || excess / load<f64>(rows + 8 * n, 8) <= least) continue;
    least = excess / load<f64>(rows + 8 * n, 8);
    worst = k;
  }
  return worst;
}
