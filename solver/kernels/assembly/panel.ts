// One panel of A = L·S·Lᵀ, with S a diagonal of signs. A held pivot has an infinite diagonal in L, which makes
// the rest of its column, and its entry of any solution, zero.
import { addTile, packStrip, stripBytes, unpackRow } from './shared/tile';

/**
 * Factors the panel's diagonal block in place, and leaves it packed in `triangle` as L·S. `pivots` comes with
 * the size at or below which each is held, and leaves with the pivots, 0 where held. `work` is one strip.
 */
export function factorTriangle(
  a: usize,
  stride: usize,
  width: i32,
  triangle: usize,
  work: usize,
  pivots: usize,
  signed: bool,
): void {
  for (let i = 0; i < width; i += 4) {
    const rows = min(4, width - i);
    const own = triangle + (i >> 2) * stripBytes(width);
    const corner = work + ((i as usize) << 5);
    packStrip(work, a + i * stride, stride, rows, i + rows);
    solveStrip(work, triangle, width, i);
    applySigns(own, work, pivots, 0, i);
    addTile(own, work, i, -1, corner, 32, 4, 4, 4);
    factorCorner(corner, rows, pivots + ((i as usize) << 3), signed);
    applySigns(own, work, pivots, i, i + rows);
    for (let r = 0; r < rows; r++) unpackRow(work, r, a + (i + r) * stride, i + r + 1);
  }
}

/**
 * B ← B·T⁻ᵀ on this task's rows, for a packed triangle T. The rows are also left packed in `strips`, and times
 * the signs of the pivots in `signedStrips`, if that is another place.
 */
export function solvePanel(
  task: i32,
  _thread: i32,
  taskRows: i32,
  b: usize,
  stride: usize,
  rows: i32,
  width: i32,
  triangle: usize,
  strips: usize,
  signedStrips: usize,
  pivots: usize,
): void {
  const end = min(rows, (task + 1) * taskRows);
  for (let i = task * taskRows; i < end; i += 4) {
    const offset = (i >> 2) * stripBytes(width);
    packStrip(strips + offset, b + i * stride, stride, rows - i, width);
    solveStrip(strips + offset, triangle, width, width);
    for (let r = 0; r < min(4, rows - i); r++) unpackRow(strips + offset, r, b + (i + r) * stride, width);
    if (signedStrips !== strips) applySigns(signedStrips + offset, strips + offset, pivots, 0, width);
  }
}

/** Forward substitution on the first `count` columns of a strip, four at a time. */
function solveStrip(strip: usize, triangle: usize, width: i32, count: i32): void {
  for (let j = 0; j < count; j += 4) {
    const known = triangle + (j >> 2) * stripBytes(width);
    const corner = known + ((j as usize) << 5);
    const x = strip + ((j as usize) << 5);
    addTile(known, strip, j, -1, x, 32, 4, 4, 4);
    inline.always(solveCorner(corner, x, count - j));
    inline.always(solveCorner(corner, x + 16, count - j));
  }
}

/** Two rows of a strip against a triangle of order four at most. The divisions need not wait for the rows. */
function solveCorner(l: usize, x: usize, order: i32): void {
  const x0 = f64x2.mul(v128.load(x), inverse(l));
  v128.store(x, x0);
  if (order === 1) return;
  const x1 = f64x2.mul(less(v128.load(x, 32), l + 8, x0), inverse(l + 40));
  v128.store(x, x1, 32);
  if (order === 2) return;
  const x2 = f64x2.mul(less(less(v128.load(x, 64), l + 16, x0), l + 48, x1), inverse(l + 80));
  v128.store(x, x2, 64);
  if (order === 3) return;
  const rest = less(less(less(v128.load(x, 96), l + 24, x0), l + 56, x1), l + 88, x2);
  v128.store(x, f64x2.mul(rest, inverse(l + 120)), 96);
}

function inverse(entry: usize): v128 {
  return f64x2.splat(1 / load<f64>(entry));
}

function less(value: v128, factor: usize, known: v128): v128 {
  return f64x2.sub(value, f64x2.mul(v128.load64_splat(factor), known));
}

function factorCorner(corner: usize, order: usize, pivots: usize, signed: bool): void {
  for (let c: usize = 0; c < order; c++) {
    const column = corner + 32 * c;
    const pivot = load<f64>(column + 8 * c);
    const size = signed ? abs(pivot) : pivot;
    const held = !(size > load<f64>(pivots + 8 * c) && size < Infinity);
    const root = held ? Infinity : sqrt(size);
    const sign: f64 = !held && pivot < 0 ? -1 : 1;
    store<f64>(pivots + 8 * c, held ? 0 : pivot);
    store<f64>(column + 8 * c, root);
    for (let r = c + 1; r < order; r++) {
      const entry = (sign * load<f64>(column + 8 * r)) / root;
      store<f64>(column + 8 * r, entry);
      for (let p = c + 1; p <= r; p++) {
        const target = corner + 32 * p + 8 * r;
        store<f64>(target, load<f64>(target) - sign * entry * load<f64>(column + 8 * p));
      }
    }
  }
}

function applySigns(to: usize, from: usize, pivots: usize, first: usize, end: usize): void {
  for (let p = first; p < end; p++) {
    const sign = f64x2.splat(load<f64>(pivots + 8 * p) < 0 ? -1 : 1);
    v128.store(to + 32 * p, f64x2.mul(sign, v128.load(from + 32 * p)));
    v128.store(to + 32 * p, f64x2.mul(sign, v128.load(from + 32 * p, 16)), 16);
  }
}
