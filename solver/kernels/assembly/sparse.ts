import { add, at, index, put } from './shared/entries';

/** y = P·A·Pᵀ·x for a symmetric A, stored as a lower triangle by columns. P takes entry i to `places[i]`. */
export function multiplyPermuted(
  starts: usize,
  rows: usize,
  values: usize,
  order: usize,
  places: usize,
  x: usize,
  y: usize,
): void {
  for (let i: usize = 0; i < order; i++) put(y, i, 0);
  for (let j: usize = 0, k: usize = 0; j < order; j++) {
    const column = index(places, j);
    const own = at(x, column);
    let sum = at(values, k++) * own;
    for (const end = index(starts, j + 1); k < end; k++) {
      const row = index(places, index(rows, k));
      sum += at(values, k) * at(x, row);
      add(y, row, at(values, k) * own);
    }
    add(y, column, sum);
  }
}
