// The inner loops of the unblocked methods on whole matrices by rows.
import { addScaled, dot } from './shared/vector';

/** y = A·x */
export function multiplySquare(a: usize, order: usize, x: usize, y: usize): void {
  for (let i: usize = 0; i < order; i++)
    store<f64>(y + 8 * i, inline.always(dot(a + 8 * order * i, x, order)));
}

/** Takes from x its parts along the first `count` rows of Q, which are orthonormal, twice over. Returns its length. */
export function orthogonalise(q: usize, order: usize, count: usize, x: usize): f64 {
  for (let pass = 0; pass < 2; pass++) {
    for (let row = q; row < q + 8 * order * count; row += 8 * order)
      addScaled(x, -dot(row, x, order), row, order);
  }
  return sqrt(dot(x, x, order));
}

/** Step k of Gaussian elimination. The multipliers take the place of the entries that they clear. */
export function eliminateBelow(a: usize, order: usize, k: usize): void {
  const pivot = a + 8 * (order + 1) * k;
  for (let i = k + 1; i < order; i++) {
    const entry = a + 8 * (order * i + k);
    const multiplier = load<f64>(entry) / load<f64>(pivot);
    store<f64>(entry, multiplier);
    if (multiplier !== 0) addScaled(entry + 8, -multiplier, pivot + 8, order - k - 1);
  }
}

/** A ← H·A·H on the lower triangle before row i, which holds the v of H = I − v·vᵀ. `w` is scratch. */
export function reflectBothSides(a: usize, order: usize, i: usize, w: usize): void {
  // A − v·wᵀ − w·vᵀ, with w = A·v − (vᵀA·v/2)·v.
  const v = a + 8 * order * i;
  for (let j: usize = 0, row = a; j < i; j++, row += 8 * order) {
    store<f64>(w + 8 * j, dot(row, v, j + 1));
    addScaled(w, load<f64>(v + 8 * j), row, j);
  }
  addScaled(w, -dot(v, w, i) / 2, v, i);
  for (let j: usize = 0, row = a; j < i; j++, row += 8 * order) {
    addScaled(row, -load<f64>(v + 8 * j), w, j + 1);
    addScaled(row, -load<f64>(w + 8 * j), v, j + 1);
  }
}

/** Q ← Q·(I − v·vᵀ) on the first `count` rows and columns. */
export function reflectRows(q: usize, order: usize, count: usize, v: usize): void {
  for (let j: usize = 0; j < count; j++, q += 8 * order) addScaled(q, -dot(q, v, count), v, count);
}

/** Rotates a row and the next. */
export function rotateRows(upper: usize, length: usize, cosine: f64, sine: f64): void {
  const c = f64x2.splat(cosine);
  const s = f64x2.splat(sine);
  let lower = upper + 8 * length;
  for (const whole = upper + 8 * (length & ~1); upper !== whole; upper += 16, lower += 16) {
    const x = v128.load(upper);
    const y = v128.load(lower);
    v128.store(upper, f64x2.sub(f64x2.mul(c, x), f64x2.mul(s, y)));
    v128.store(lower, f64x2.add(f64x2.mul(s, x), f64x2.mul(c, y)));
  }
  if (length & 1) {
    const last = load<f64>(upper);
    store<f64>(upper, cosine * last - sine * load<f64>(lower));
    store<f64>(lower, sine * last + cosine * load<f64>(lower));
  }
}
