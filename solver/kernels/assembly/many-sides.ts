// Substitution with a supernode, whose entries start at `panel`. Each row of X holds
// `bytes` of right-hand sides, a multiple of 32.
import { at, index } from './shared/entries';
import { multiplyAdd } from './shared/vector';

export function forwardSupernode(
  panel: usize,
  rows: usize,
  width: usize,
  height: usize,
  x: usize,
  bytes: usize,
): void {
  const own = x + bytes * index(rows, 0);
  for (let i: usize = 0; i < width; panel += 8 * ++i) {
    const target = own + bytes * i;
    inline.always(subtractFromRows(target, panel, target, panel, i, own, bytes));
    inline.always(divideRow(target, at(panel, i), bytes));
  }
  for (let i = width; i < height; i += 2, panel += 16 * width) {
    const next = min(i + 1, height - 1);
    const second = panel + 8 * width * (next - i);
    inline.always(
      subtractFromRows(
        x + bytes * index(rows, i),
        panel,
        x + bytes * index(rows, next),
        second,
        width,
        own,
        bytes,
      ),
    );
  }
}

/** Here `panel` is where its entries end. */
export function backwardSupernode(
  panel: usize,
  rows: usize,
  width: usize,
  height: usize,
  x: usize,
  bytes: usize,
): void {
  const own = x + bytes * index(rows, 0);
  let i = height;
  for (; i >= width + 2; i -= 2) {
    panel -= 16 * width;
    const first = x + bytes * index(rows, i - 2);
    inline.always(
      subtractRows(first, panel, x + bytes * index(rows, i - 1), panel + 8 * width, width, own, bytes),
    );
  }
  while (i-- > 0) {
    panel -= 8 * min(i + 1, width);
    const source = x + bytes * index(rows, i);
    if (i < width) inline.always(divideRow(source, at(panel, i), bytes));
    inline.always(subtractRows(source, panel, 0, panel, min(i, width), own, bytes));
  }
}

function divideRow(row: usize, divisor: f64, bytes: usize): void {
  const by = f64x2.splat(1 / divisor);
  for (const end = row + bytes; row < end; row += 16) v128.store(row, f64x2.mul(v128.load(row), by));
}

/** Rows a and b each lose their own combination of `count` rows from `own` on. They may be the same row. */
function subtractFromRows(
  a: usize,
  ofA: usize,
  b: usize,
  ofB: usize,
  count: usize,
  own: usize,
  bytes: usize,
): void {
  for (let side: usize = 0; side < bytes; side += 32) {
    let leftA = v128.load(a + side);
    let rightA = v128.load(a + side, 16);
    let leftB = v128.load(b + side);
    let rightB = v128.load(b + side, 16);
    for (let p: usize = 0, known = own + side; p < 8 * count; p += 8, known += bytes) {
      const left = v128.load(known);
      const right = v128.load(known, 16);
      const byA = v128.load64_splat(ofA + p);
      const byB = v128.load64_splat(ofB + p);
      leftA = f64x2.sub(leftA, f64x2.mul(byA, left));
      rightA = f64x2.sub(rightA, f64x2.mul(byA, right));
      leftB = f64x2.sub(leftB, f64x2.mul(byB, left));
      rightB = f64x2.sub(rightB, f64x2.mul(byB, right));
    }
    v128.store(a + side, leftA);
    v128.store(a + side, rightA, 16);
    v128.store(b + side, leftB);
    v128.store(b + side, rightB, 16);
  }
}

/** Each of `count` rows from `own` on loses its multiples of rows a and b. With b at 0, of row a alone. */
function subtractRows(
  a: usize,
  ofA: usize,
  b: usize,
  ofB: usize,
  count: usize,
  own: usize,
  bytes: usize,
): void {
  for (let side: usize = 0; side < bytes; side += 32) {
    const leftA = v128.load(a + side);
    const rightA = v128.load(a + side, 16);
    const leftB = b ? v128.load(b + side) : f64x2.splat(0);
    const rightB = b ? v128.load(b + side, 16) : f64x2.splat(0);
    for (let p: usize = 0, target = own + side; p < 8 * count; p += 8, target += bytes) {
      const byA = v128.load64_splat(ofA + p);
      const byB = v128.load64_splat(ofB + p);
      const left = multiplyAdd(byA, leftA, f64x2.mul(byB, leftB));
      const right = multiplyAdd(byA, rightA, f64x2.mul(byB, rightB));
      v128.store(target, f64x2.sub(v128.load(target), left));
      v128.store(target, f64x2.sub(v128.load(target, 16), right), 16);
    }
  }
}

/** X ← L⁻ᵀ·L⁻¹·X for a whole factor, with arguments as for `forwardFactor`. */
export function solveFactor(
  l: usize,
  shapes: usize,
  count: usize,
  rows: usize,
  x: usize,
  bytes: usize,
): void {
  for (let s: usize = 0; s < count; s++) {
    const width = index(shapes, 2 * s);
    const height = index(shapes, 2 * s + 1);
    forwardSupernode(l, rows, width, height, x, bytes);
    l += panelBytes(width, height);
    rows += 4 * height;
  }
  for (let s = count; s-- > 0;) {
    const width = index(shapes, 2 * s);
    const height = index(shapes, 2 * s + 1);
    rows -= 4 * height;
    backwardSupernode(l, rows, width, height, x, bytes);
    l -= panelBytes(width, height);
  }
}

function panelBytes(width: usize, height: usize): usize {
  return 4 * width * (2 * height - width + 1);
}
