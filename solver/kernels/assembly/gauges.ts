// Many vectors side by side: each row holds `bytes` of them, 8 or a multiple of 32.
// A gauge is a sum of `width` rows, each with its weight.
import { add, at, index, put } from './shared/entries';

/** readings = G·X */
export function readGauges(
  rows: usize,
  weights: usize,
  count: usize,
  width: usize,
  x: usize,
  readings: usize,
  bytes: usize,
): void {
  for (; count > 0; count--, rows += 4 * width, weights += 8 * width, readings += bytes) {
    if (bytes === 8) {
      let sum: f64 = 0;
      for (let k: usize = 0; k < width; k++) sum += at(weights, k) * at(x, index(rows, k));
      put(readings, 0, sum);
      continue;
    }
    for (let side: usize = 0; side < bytes; side += 32) {
      let left = f64x2.splat(0);
      let right = left;
      for (let k: usize = 0; k < width; k++) {
        const weight = v128.load64_splat(weights + 8 * k);
        const source = x + bytes * index(rows, k) + side;
        left = f64x2.add(left, f64x2.mul(weight, v128.load(source)));
        right = f64x2.add(right, f64x2.mul(weight, v128.load(source, 16)));
      }
      v128.store(readings + side, left);
      v128.store(readings + side, right, 16);
    }
  }
}

/** X += Gᵀ·amounts */
export function spreadGauges(
  rows: usize,
  weights: usize,
  count: usize,
  width: usize,
  x: usize,
  amounts: usize,
  bytes: usize,
): void {
  for (; count > 0; count--, rows += 4 * width, weights += 8 * width, amounts += bytes) {
    if (bytes === 8) {
      const amount = at(amounts, 0);
      for (let k: usize = 0; amount !== 0 && k < width; k++) add(x, index(rows, k), amount * at(weights, k));
      continue;
    }
    for (let side: usize = 0; side < bytes; side += 32) {
      const left = v128.load(amounts + side);
      const right = v128.load(amounts + side, 16);
      if (!v128.any_true(v128.or(left, right))) continue;
      for (let k: usize = 0; k < width; k++) {
        const weight = v128.load64_splat(weights + 8 * k);
        const target = x + bytes * index(rows, k) + side;
        v128.store(target, f64x2.add(v128.load(target), f64x2.mul(weight, left)));
        v128.store(target, f64x2.add(v128.load(target, 16), f64x2.mul(weight, right)), 16);
      }
    }
  }
}

/**
 * Gradient k, of n entries, gains pulls[gauge, lanes[k]]·readings[gauge, k] at the variable of each gauge that has one.
 * The rows of the two tables are `pullBytes` and `bytes` long.
 */
export function addPulledReadings(
  variables: usize,
  count: usize,
  pulls: usize,
  pullBytes: usize,
  readings: usize,
  bytes: usize,
  lanes: usize,
  gradients: usize,
  gradientCount: usize,
  n: usize,
): void {
  for (; count > 0; count--, variables += 4, pulls += pullBytes, readings += bytes) {
    const variable = load<i32>(variables);
    if (variable < 0) continue;
    for (let k: usize = 0, entry = variable as usize; k < gradientCount; k++, entry += n)
      add(gradients, entry, at(pulls, index(lanes, k)) * at(readings, k));
  }
}
