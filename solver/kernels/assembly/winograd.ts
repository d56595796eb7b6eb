// C −= A·Aᵀ by Winograd's inner product, which trades multiplications for additions:
//   x₀y₀ + x₁y₁ = (y₀ + x₁)(y₁ + x₀) − x₀x₁ − y₀y₁.
// Of every five columns, two pairs go that way and one is multiplied out, so that adders and multipliers are both busy.
// Rows enter at unit length. The error in entry (i, j) is then a multiple of ε·‖aᵢ‖·‖aⱼ‖, whatever their sizes.
import { solvePanel } from './panel';
import { addTile, COLUMN_BLOCK, stripBytes } from './shared/tile';
import { multiplyAdd } from './shared/vector';

/** A prepared strip starts with the lengths of its four rows, then the sum of x₀x₁ over the pairs of each. */
const HEAD: usize = 64;

/**
 * `solvePanel` for positive pivots, which also prepares its whole strips while they are in the cache. `columns` gets
 * them at unit length. So does `rows`, but within a pair it holds, row by row, x₁ and x₀ less those of the row above.
 * The depth must be a multiple of four that does not end within a pair.
 */
export function solveAndPrepare(
  task: i32,
  _thread: i32,
  taskRows: i32,
  strips: usize,
  rows: usize,
  columns: usize,
  count: i32,
  depth: i32,
  b: usize,
  stride: usize,
  triangle: usize,
): void {
  solvePanel(task, 0, taskRows, b, stride, count, depth, triangle, strips, strips, 0);
  const bytes = stripBytes(depth);
  const end = min(count, (task + 1) * taskRows) >> 2;
  for (let strip = (task * taskRows) >> 2; strip < end; strip++) {
    const offset = strip * (HEAD + bytes);
    normalise(columns + offset, strips + strip * bytes, bytes);
    pairUp(rows + offset, columns + offset, bytes);
  }
}

/** A row of zeros stays so. */
function normalise(to: usize, from: usize, bytes: usize): void {
  let upper = f64x2.splat(0);
  let lower = upper;
  for (let at = from; at < from + bytes; at += 32) {
    upper = f64x2.add(upper, f64x2.mul(v128.load(at), v128.load(at)));
    lower = f64x2.add(lower, f64x2.mul(v128.load(at, 16), v128.load(at, 16)));
  }
  v128.store(to, (upper = f64x2.sqrt(upper)));
  v128.store(to, (lower = f64x2.sqrt(lower)), 16);
  upper = inverses(upper);
  lower = inverses(lower);
  for (let at: usize = 0; at < bytes; at += 32) {
    v128.store(to + at, f64x2.mul(upper, v128.load(from + at)), HEAD);
    v128.store(to + at, f64x2.mul(lower, v128.load(from + at, 16)), HEAD + 16);
  }
}

function inverses(lengths: v128): v128 {
  return v128.and(f64x2.div(f64x2.splat(1), lengths), f64x2.gt(lengths, f64x2.splat(0)));
}

/** Sums the products within the pairs of a normalised strip, and writes its differences to `row`. */
function pairUp(row: usize, column: usize, bytes: usize): void {
  let upper = f64x2.splat(0);
  let lower = upper;
  memory.copy(row, column, HEAD + bytes);
  // Pairs start two and three columns apart, in turn.
  for (let at = HEAD, step: usize = 64; at < HEAD + bytes; at += step, step = 160 - step) {
    const from = column + at;
    upper = multiplyAdd(v128.load(from), v128.load(from, 32), upper);
    lower = multiplyAdd(v128.load(from, 16), v128.load(from, 48), lower);
    let above = f64x2.splat(0);
    for (let r: usize = 0; r < 4; r++) {
      const pair = v128.load64_lane(from + 8 * r, v128.load64_zero(from + 8 * r, 32), 1);
      v128.store(row + at + 16 * r, f64x2.sub(pair, above));
      above = pair;
    }
  }
  v128.store(column, upper, 32);
  v128.store(column, lower, 48);
  memory.copy(row, column, HEAD);
}

/** The lower triangle of C −= A·Aᵀ on this task's rows, the last first. Tiles that are not whole are plain products. */
export function subtractSquare(
  task: i32,
  _thread: i32,
  taskRows: i32,
  strips: usize,
  rows: usize,
  columns: usize,
  count: i32,
  depth: i32,
  c: usize,
  stride: usize,
): void {
  const first = ((count - 1) / taskRows - task) * taskRows;
  const end = min(count, first + taskRows);
  const bytes = stripBytes(depth);
  for (let block = 0; block < end; block += COLUMN_BLOCK) {
    for (let i = first; i < end; i += 4) {
      for (let j = block; j < min(block + COLUMN_BLOCK, i + 1); j += 4) {
        const tile = c + i * stride + ((j as usize) << 3);
        if (j < i && i + 4 <= count)
          subtractTile(
            rows + (i >> 2) * (HEAD + bytes),
            columns + (j >> 2) * (HEAD + bytes),
            depth,
            tile,
            stride,
          );
        else
          addTile(
            strips + (i >> 2) * bytes,
            strips + (j >> 2) * bytes,
            depth,
            -1,
            tile,
            stride,
            count - i,
            4,
            i - j + 1,
          );
      }
    }
  }
}

function subtractTile(rows: usize, columns: usize, depth: i32, c: usize, stride: usize): void {
  let x: v128, y: v128, nextLeft: v128, nextRight: v128;
  let left = f64x2.neg(v128.load(columns, 32));
  let right = f64x2.neg(v128.load(columns, 48));
  let left0 = f64x2.sub(left, (x = v128.load64_splat(rows, 32)));
  let right0 = f64x2.sub(right, x);
  let left1 = f64x2.sub(left, (x = v128.load64_splat(rows, 40)));
  let right1 = f64x2.sub(right, x);
  let left2 = f64x2.sub(left, (x = v128.load64_splat(rows, 48)));
  let right2 = f64x2.sub(right, x);
  let left3 = f64x2.sub(left, (x = v128.load64_splat(rows, 56)));
  let right3 = f64x2.sub(right, x);
  // Unrolled as `addTile` is. With no test between the rows, V8 would hoist their loads, and spill.
  for (let a = rows + HEAD, b = columns + HEAD, end = a + ((depth as usize) << 5); ;) {
    left = v128.load(b);
    right = v128.load(b, 16);
    nextLeft = v128.load(b, 32);
    nextRight = v128.load(b, 48);
    b += 64;
    x = v128.load64_splat(a);
    y = v128.load64_splat(a, 8);
    left0 = multiplyAdd((left = f64x2.add(left, x)), (nextLeft = f64x2.add(nextLeft, y)), left0);
    right0 = multiplyAdd((right = f64x2.add(right, x)), (nextRight = f64x2.add(nextRight, y)), right0);
    if ((a += 16) === end) break;
    x = v128.load64_splat(a);
    y = v128.load64_splat(a, 8);
    left1 = multiplyAdd((left = f64x2.add(left, x)), (nextLeft = f64x2.add(nextLeft, y)), left1);
    right1 = multiplyAdd((right = f64x2.add(right, x)), (nextRight = f64x2.add(nextRight, y)), right1);
    if ((a += 16) === end) break;
    x = v128.load64_splat(a);
    y = v128.load64_splat(a, 8);
    left2 = multiplyAdd((left = f64x2.add(left, x)), (nextLeft = f64x2.add(nextLeft, y)), left2);
    right2 = multiplyAdd((right = f64x2.add(right, x)), (nextRight = f64x2.add(nextRight, y)), right2);
    if ((a += 16) === end) break;
    x = v128.load64_splat(a);
    y = v128.load64_splat(a, 8);
    left3 = multiplyAdd(f64x2.add(left, x), f64x2.add(nextLeft, y), left3);
    right3 = multiplyAdd(f64x2.add(right, x), f64x2.add(nextRight, y), right3);
    if ((a += 16) === end) break;

    left = v128.load(b);
    right = v128.load(b, 16);
    nextLeft = v128.load(b, 32);
    nextRight = v128.load(b, 48);
    b += 64;
    x = v128.load64_splat(a);
    y = v128.load64_splat(a, 8);
    left0 = multiplyAdd((left = f64x2.add(left, x)), (nextLeft = f64x2.add(nextLeft, y)), left0);
    right0 = multiplyAdd((right = f64x2.add(right, x)), (nextRight = f64x2.add(nextRight, y)), right0);
    if ((a += 16) === end) break;
    x = v128.load64_splat(a);
    y = v128.load64_splat(a, 8);
    left1 = multiplyAdd((left = f64x2.add(left, x)), (nextLeft = f64x2.add(nextLeft, y)), left1);
    right1 = multiplyAdd((right = f64x2.add(right, x)), (nextRight = f64x2.add(nextRight, y)), right1);
    if ((a += 16) === end) break;
    x = v128.load64_splat(a);
    y = v128.load64_splat(a, 8);
    left2 = multiplyAdd((left = f64x2.add(left, x)), (nextLeft = f64x2.add(nextLeft, y)), left2);
    right2 = multiplyAdd((right = f64x2.add(right, x)), (nextRight = f64x2.add(nextRight, y)), right2);
    if ((a += 16) === end) break;
    x = v128.load64_splat(a);
    y = v128.load64_splat(a, 8);
    left3 = multiplyAdd(f64x2.add(left, x), f64x2.add(nextLeft, y), left3);
    right3 = multiplyAdd(f64x2.add(right, x), f64x2.add(nextRight, y), right3);
    if ((a += 16) === end) break;

    left = v128.load(b);
    right = v128.load(b, 16);
    b += 32;
    left0 = multiplyAdd((x = v128.load64_splat(a)), left, left0);
    right0 = multiplyAdd(x, right, right0);
    left1 = multiplyAdd((x = v128.load64_splat(a, 8)), left, left1);
    right1 = multiplyAdd(x, right, right1);
    left2 = multiplyAdd((x = v128.load64_splat(a, 16)), left, left2);
    right2 = multiplyAdd(x, right, right2);
    left3 = multiplyAdd((x = v128.load64_splat(a, 24)), left, left3);
    right3 = multiplyAdd(x, right, right3);
    if ((a += 32) === end) break;
  }
  left = f64x2.neg(v128.load(columns));
  right = f64x2.neg(v128.load(columns, 16));
  inline.always(addRow(c, v128.load64_splat(rows), left, right, left0, right0));
  inline.always(addRow(c + stride, v128.load64_splat(rows, 8), left, right, left1, right1));
  inline.always(addRow(c + 2 * stride, v128.load64_splat(rows, 16), left, right, left2, right2));
  inline.always(addRow(c + 3 * stride, v128.load64_splat(rows, 24), left, right, left3, right3));
}

/** Four entries gain their sums, times the factors of their row and their columns. */
function addRow(c: usize, byRow: v128, byLeft: v128, byRight: v128, left: v128, right: v128): void {
  v128.store(c, multiplyAdd(f64x2.mul(byRow, byLeft), left, v128.load(c)));
  v128.store(c, multiplyAdd(f64x2.mul(byRow, byRight), right, v128.load(c, 16)), 16);
}
