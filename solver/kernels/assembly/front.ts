// The fronts of a sparse factor: square, by rows, lower triangle only. Triangles and panels are packed by rows.
import { add, at, index, put } from './shared/entries';
import { addScaled, dot } from './shared/vector';

/** Adds a child's Schur complement to the rows and columns of the front that `places` names. `runs` is scratch. */
export function addToFront(
  front: usize,
  height: usize,
  triangle: usize,
  order: usize,
  places: usize,
  runs: usize,
): void {
  // The ends of the runs of consecutive places, which go two entries at a time.
  for (let j: usize = 1, next = runs; j <= order; j++) {
    if (j < order && index(places, j) === index(places, j - 1) + 1) continue;
    store<usize>(next, j);
    next += 4;
  }
  for (let i: usize = 0; i < order; i++) {
    const row = front + 8 * height * index(places, i);
    for (let j: usize = 0, run: usize = 0; j <= i; run++) {
      const count = min(index(runs, run), i + 1) - j;
      let to = row + 8 * index(places, j);
      for (const whole = to + 8 * (count & ~1); to !== whole; to += 16, triangle += 16) {
        v128.store(to, f64x2.add(v128.load(to), v128.load(triangle)));
      }
      if (count & 1) add(to, 0, at(triangle, 0));
      triangle += 8 * (count & 1);
      j += count;
    }
  }
}

/** Returns where the copy ends. It may overlap the source, if it starts no later. */
function copyEntries(to: usize, from: usize, count: usize): usize {
  for (const whole = from + 8 * (count & ~1); from !== whole; from += 16, to += 16) {
    v128.store(to, v128.load(from));
  }
  if (count & 1) put(to, 0, at(from, 0));
  return to + 8 * (count & 1);
}

/** Packs the first `width` columns into `panel`, which may be the front itself, and the rest into `triangle`. */
export function splitFront(front: usize, height: usize, width: usize, panel: usize, triangle: usize): void {
  for (let i: usize = 0; i < height; i++, front += 8 * height) {
    panel = copyEntries(panel, front, min(i + 1, width));
    if (i >= width) triangle = copyEntries(triangle, front + 8 * width, i + 1 - width);
  }
}

/** x ← L⁻¹x for a whole factor, given the width and height of each supernode in `shapes`. */
export function forwardFactor(l: usize, shapes: usize, count: usize, rows: usize, x: usize): void {
  for (let s: usize = 0, own = x; s < count; s++) {
    const width = index(shapes, 2 * s);
    const height = index(shapes, 2 * s + 1);
    for (let i: usize = 0; i < width; l += 8 * ++i) put(own, i, (at(own, i) - dot(l, own, i)) / at(l, i));
    for (let i = width; i < height; i++, l += 8 * width)
      add(x, index(rows, i), -inline.always(dot(l, own, width)));
    own += 8 * width;
    rows += 4 * height;
  }
}

/** x ← L⁻ᵀx. Here `l` and `rows` are where their entries end. */
export function backwardFactor(l: usize, shapes: usize, count: usize, rows: usize, x: usize): void {
  for (let s = count; s-- > 0;) {
    const width = index(shapes, 2 * s);
    const height = index(shapes, 2 * s + 1);
    rows -= 4 * height;
    const own = x + 8 * index(rows, 0);
    for (let i = height; i-- > width;) {
      l -= 8 * width;
      inline.always(addScaled(own, -at(x, index(rows, i)), l, width));
    }
    for (let i = width; i-- > 0;) {
      l -= 8 * (i + 1);
      put(own, i, at(own, i) / at(l, i));
      addScaled(own, -at(own, i), l, i);
    }
  }
}

// Substitution with a supernode, whose entries start at `panel`. Each row of X holds
// `bytes` of right-hand sides, a multiple of 32.

export function forwardSupernode(
  panel: usize,
  rows: usize,
  width: usize,
  height: usize,
  x: usize,
  bytes: usize,
): void {
  const own = x + bytes * load<u32>(rows);
  for (let i: usize = 0; i < height; i++) {
    const count = min(i, width);
    const target = x + bytes * load<u32>(rows + 4 * i);
    const diagonal = f64x2.splat(i < width ? load<f64>(panel + 8 * i) : 1);
    for (let side: usize = 0; side < bytes; side += 32) {
      let left = v128.load(target + side);
      let right = v128.load(target + side, 16);
      for (let p: usize = 0, known = own + side; p < count; p++, known += bytes) {
        const entry = v128.load64_splat(panel + 8 * p);
        left = f64x2.sub(left, f64x2.mul(entry, v128.load(known)));
        right = f64x2.sub(right, f64x2.mul(entry, v128.load(known, 16)));
      }
      v128.store(target + side, f64x2.div(left, diagonal));
      v128.store(target + side, f64x2.div(right, diagonal), 16);
    }
    panel += 8 * min(i + 1, width);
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
  const own = x + bytes * load<u32>(rows);
  for (let i = height; i-- > 0;) {
    panel -= 8 * min(i + 1, width);
    const count = min(i, width);
    const source = x + bytes * load<u32>(rows + 4 * i);
    const diagonal = f64x2.splat(i < width ? load<f64>(panel + 8 * i) : 1);
    for (let side: usize = 0; side < bytes; side += 32) {
      const left = f64x2.div(v128.load(source + side), diagonal);
      const right = f64x2.div(v128.load(source + side, 16), diagonal);
      v128.store(source + side, left);
      v128.store(source + side, right, 16);
      for (let p: usize = 0, target = own + side; p < count; p++, target += bytes) {
        const entry = v128.load64_splat(panel + 8 * p);
        v128.store(target, f64x2.sub(v128.load(target), f64x2.mul(entry, left)));
        v128.store(target, f64x2.sub(v128.load(target, 16), f64x2.mul(entry, right)), 16);
      }
    }
  }
}
