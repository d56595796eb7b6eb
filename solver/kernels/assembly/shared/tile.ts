// A strip is four rows of a matrix, interleaved: entry (r, p) lies at 32·p + 8·r. Strides are in bytes.
import { multiplyAdd } from './vector';

/** Columns of C whose strips stay in the second-level cache together. */
export const COLUMN_BLOCK = 192;

/**
 * C += factor·A·Bᵀ for two strips, with eight accumulators in registers. Only `rows` rows of C are written,
 * and of row r only the first min(cols, reach + r) entries.
 */
export function addTile(
  a: usize,
  b: usize,
  depth: i32,
  factor: f64,
  c: usize,
  stride: usize,
  rows: i32,
  cols: i32,
  reach: i32,
): void {
  let left0 = f64x2.splat(0);
  let right0 = left0,
    left1 = left0,
    right1 = left0,
    left2 = left0,
    right2 = left0,
    left3 = left0,
    right3 = left0;
  let left: v128, right: v128, entry: v128;
  // Unrolled, for a quarter more speed. The tests between the steps also keep V8 from hoisting the loads, and spilling.
  // Only every other step is fused: eight accumulators cannot hide the latency of more, and the adders would idle.
  if (depth === 0) return;
  for (const end = a + ((depth as usize) << 5); ; b += 128) {
    left = v128.load(b);
    right = v128.load(b, 16);
    left0 = multiplyAdd((entry = v128.load64_splat(a)), left, left0);
    right0 = multiplyAdd(entry, right, right0);
    left1 = multiplyAdd((entry = v128.load64_splat(a, 8)), left, left1);
    right1 = multiplyAdd(entry, right, right1);
    left2 = multiplyAdd((entry = v128.load64_splat(a, 16)), left, left2);
    right2 = multiplyAdd(entry, right, right2);
    left3 = multiplyAdd((entry = v128.load64_splat(a, 24)), left, left3);
    right3 = multiplyAdd(entry, right, right3);
    if ((a += 32) === end) break;

    left = v128.load(b, 32);
    right = v128.load(b, 48);
    left0 = f64x2.add(left0, f64x2.mul((entry = v128.load64_splat(a)), left));
    right0 = f64x2.add(right0, f64x2.mul(entry, right));
    left1 = f64x2.add(left1, f64x2.mul((entry = v128.load64_splat(a, 8)), left));
    right1 = f64x2.add(right1, f64x2.mul(entry, right));
    left2 = f64x2.add(left2, f64x2.mul((entry = v128.load64_splat(a, 16)), left));
    right2 = f64x2.add(right2, f64x2.mul(entry, right));
    left3 = f64x2.add(left3, f64x2.mul((entry = v128.load64_splat(a, 24)), left));
    right3 = f64x2.add(right3, f64x2.mul(entry, right));
    if ((a += 32) === end) break;

    left = v128.load(b, 64);
    right = v128.load(b, 80);
    left0 = multiplyAdd((entry = v128.load64_splat(a)), left, left0);
    right0 = multiplyAdd(entry, right, right0);
    left1 = multiplyAdd((entry = v128.load64_splat(a, 8)), left, left1);
    right1 = multiplyAdd(entry, right, right1);
    left2 = multiplyAdd((entry = v128.load64_splat(a, 16)), left, left2);
    right2 = multiplyAdd(entry, right, right2);
    left3 = multiplyAdd((entry = v128.load64_splat(a, 24)), left, left3);
    right3 = multiplyAdd(entry, right, right3);
    if ((a += 32) === end) break;

    left = v128.load(b, 96);
    right = v128.load(b, 112);
    left0 = f64x2.add(left0, f64x2.mul((entry = v128.load64_splat(a)), left));
    right0 = f64x2.add(right0, f64x2.mul(entry, right));
    left1 = f64x2.add(left1, f64x2.mul((entry = v128.load64_splat(a, 8)), left));
    right1 = f64x2.add(right1, f64x2.mul(entry, right));
    left2 = f64x2.add(left2, f64x2.mul((entry = v128.load64_splat(a, 16)), left));
    right2 = f64x2.add(right2, f64x2.mul(entry, right));
    left3 = f64x2.add(left3, f64x2.mul((entry = v128.load64_splat(a, 24)), left));
    right3 = f64x2.add(right3, f64x2.mul(entry, right));
    if ((a += 32) === end) break;
  }
  const scale = f64x2.splat(factor);
  if (rows >= 4 && min(cols, reach) >= 4) {
    inline.always(addRow(c, scale, left0, right0, 4));
    inline.always(addRow(c + stride, scale, left1, right1, 4));
    inline.always(addRow(c + 2 * stride, scale, left2, right2, 4));
    inline.always(addRow(c + 3 * stride, scale, left3, right3, 4));
    return;
  }
  inline.always(addRow(c, scale, left0, right0, min(cols, reach)));
  if (rows > 1) inline.always(addRow(c + stride, scale, left1, right1, min(cols, reach + 1)));
  if (rows > 2) inline.always(addRow(c + 2 * stride, scale, left2, right2, min(cols, reach + 2)));
  if (rows > 3) inline.always(addRow(c + 3 * stride, scale, left3, right3, min(cols, reach + 3)));
}

function addRow(c: usize, scale: v128, left: v128, right: v128, count: i32): void {
  const first = f64x2.mul(scale, left);
  const second = f64x2.mul(scale, right);
  if (count > 1) v128.store(c, f64x2.add(v128.load(c), first));
  else store<f64>(c, load<f64>(c) + f64x2.extract_lane(first, 0));
  if (count > 3) v128.store(c, f64x2.add(v128.load(c, 16), second), 16);
  else if (count === 3) store<f64>(c, load<f64>(c, 16) + f64x2.extract_lane(second, 0), 16);
}

export function roundUpToFour(count: i32): i32 {
  return (count + 3) & ~3;
}

/** The bytes from one strip to the next. */
export function stripBytes(depth: i32): usize {
  return (roundUpToFour(depth) as usize) << 5;
}

/** Copies up to four rows into a strip, and pads it with zeros both ways. */
export function packStrip(strip: usize, from: usize, stride: usize, rows: i32, depth: i32): void {
  const end = strip + stripBytes(depth);
  for (let p = 0; p < depth; p++, strip += 32, from += 8) {
    store<f64>(strip, load<f64>(from));
    store<f64>(strip, rows > 1 ? load<f64>(from + stride) : 0, 8);
    store<f64>(strip, rows > 2 ? load<f64>(from + 2 * stride) : 0, 16);
    store<f64>(strip, rows > 3 ? load<f64>(from + 3 * stride) : 0, 24);
  }
  for (; strip < end; strip += 16) v128.store(strip, f64x2.splat(0));
}

/** Copies the first `count` entries of one row of a strip back. */
export function unpackRow(strip: usize, r: i32, to: usize, count: i32): void {
  let from = strip + ((r as usize) << 3);
  for (let p = 0; p < count; p++, from += 32, to += 8) store<f64>(to, load<f64>(from));
}
