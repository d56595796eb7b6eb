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
    l -= 8 * width * (height - width);
    // Upwards in memory, which is fetched far quicker.
    for (let i = width, row = l; i < height; i++, row += 8 * width) {
      inline.always(addScaled(own, -at(x, index(rows, i)), row, width));
    }
    for (let i = width; i-- > 0;) {
      l -= 8 * (i + 1);
      put(own, i, at(own, i) / at(l, i));
      addScaled(own, -at(own, i), l, i);
    }
  }
}
