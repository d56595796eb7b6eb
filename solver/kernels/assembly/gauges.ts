// Many vectors side by side: each row holds `bytes` of them, a multiple of 32.
// A gauge is a sum of `width` rows, each with its weight.
import { backwardSupernode, forwardSupernode } from './front';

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
    for (let side: usize = 0; side < bytes; side += 32) {
      let left = f64x2.splat(0);
      let right = left;
      for (let k: usize = 0; k < width; k++) {
        const weight = v128.load64_splat(weights + 8 * k);
        const source = x + bytes * load<u32>(rows + 4 * k) + side;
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
    for (let side: usize = 0; side < bytes; side += 32) {
      const left = v128.load(amounts + side);
      const right = v128.load(amounts + side, 16);
      if (!v128.any_true(v128.or(left, right))) continue;
      for (let k: usize = 0; k < width; k++) {
        const weight = v128.load64_splat(weights + 8 * k);
        const target = x + bytes * load<u32>(rows + 4 * k) + side;
        v128.store(target, f64x2.add(v128.load(target), f64x2.mul(weight, left)));
        v128.store(target, f64x2.add(v128.load(target, 16), f64x2.mul(weight, right)), 16);
      }
    }
  }
}

/** X ← L⁻ᵀ·L⁻¹·X. The table has four numbers a supernode: where its entries and rows start, its width and its height. */
export function solveResident(
  factor: usize,
  length: usize,
  rows: usize,
  table: usize,
  count: usize,
  x: usize,
  bytes: usize,
): void {
  const end = table + 16 * count;
  for (let node = table; node < end; node += 16) {
    const own = rows + 4 * load<u32>(node, 4);
    forwardSupernode(factor + 8 * load<u32>(node), own, load<u32>(node, 8), load<u32>(node, 12), x, bytes);
  }
  for (let node = end, after = length; node > table; after = load<u32>(node)) {
    node -= 16;
    const own = rows + 4 * load<u32>(node, 4);
    backwardSupernode(factor + 8 * after, own, load<u32>(node, 8), load<u32>(node, 12), x, bytes);
  }
}
