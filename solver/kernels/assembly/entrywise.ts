// Vectors, entry by entry.
import { add, at, put } from './shared/entries';
import { addScaled, dot } from './shared/vector';

export function dotVectors(x: usize, y: usize, length: usize): f64 {
  return dot(x, y, length);
}

/** y += factor·x */
export function addScaledVector(y: usize, factor: f64, x: usize, length: usize): void {
  addScaled(y, factor, x, length);
}

/** out = a/b */
export function divideEntries(out: usize, a: usize, b: usize, length: usize): void {
  for (let i: usize = 0; i + 1 < length; i += 2) {
    v128.store(out + 8 * i, f64x2.div(v128.load(a + 8 * i), v128.load(b + 8 * i)));
  }
  if (length & 1) put(out, length - 1, at(a, length - 1) / at(b, length - 1));
}

/** out += factor·a·b */
export function addEntryProducts(out: usize, factor: f64, a: usize, b: usize, length: usize): void {
  const scale = f64x2.splat(factor);
  for (let i: usize = 0; i + 1 < length; i += 2) {
    const product = f64x2.mul(f64x2.mul(scale, v128.load(a + 8 * i)), v128.load(b + 8 * i));
    v128.store(out + 8 * i, f64x2.add(v128.load(out + 8 * i), product));
  }
  if (length & 1) add(out, length - 1, factor * at(a, length - 1) * at(b, length - 1));
}

/** The largest t with x + t·dx ≥ 0, or Infinity, for x > 0. */
export function stepToZero(x: usize, dx: usize, length: usize): f64 {
  let least = f64x2.splat(length & 1 ? at(dx, length - 1) / at(x, length - 1) : 0);
  for (let i: usize = 0; i + 1 < length; i += 2) {
    least = f64x2.pmin(least, f64x2.div(v128.load(dx + 8 * i), v128.load(x + 8 * i)));
  }
  const fall = -min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
  return fall > 0 ? 1 / fall : Infinity;
}

/** Adds to each target what would bring (x + dual·dx)·(s + primal·ds) between `low` and `high`; −high at the least. */
export function recentreProducts(
  targets: usize,
  x: usize,
  dual: f64,
  dx: usize,
  s: usize,
  primal: f64,
  ds: usize,
  low: f64,
  high: f64,
  length: usize,
): void {
  for (let i: usize = 0; i < length; i++) {
    const product = f64x2.splat((at(x, i) + dual * at(dx, i)) * (at(s, i) + primal * at(ds, i)));
    const inside = f64x2.pmin(f64x2.pmax(product, f64x2.splat(low)), f64x2.splat(high));
    add(targets, i, f64x2.extract_lane(f64x2.pmax(f64x2.sub(inside, product), f64x2.splat(-high)), 0));
  }
}
