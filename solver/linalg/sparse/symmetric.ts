import { type Matrix, mirrorLower, zeros } from '../matrix';
import { plusScaled } from '../vector';
import { cliquePattern } from './cliques';

/** A lower triangle by columns. Each column's rows ascend from its diagonal, which is always present. */
export interface SparsePattern {
  readonly order: number;
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  /** Rows from this one on have no pivot of their own, like a saddle point's multipliers: factors take them late. */
  readonly lateFrom?: number;
}

export interface SparseSymmetric {
  readonly pattern: SparsePattern;
  readonly values: Float64Array;
}

/** The pattern in which the indices of each clique all meet. Negative indices are skipped. */
export function patternOfCliques(order: number, cliques: Iterable<ArrayLike<number>>): SparsePattern {
  let items = new Int32Array(4 * order);
  let count = 0;
  const starts = [0];
  for (const clique of cliques) {
    if (count + clique.length > items.length) {
      const filled = items;
      items = new Int32Array(2 * (count + clique.length));
      items.set(filled);
    }
    for (let k = 0; k < clique.length; k++) {
      const index = clique[k];
      if (!(index < order)) throw new RangeError(`Index ${index} is outside a matrix of order ${order}.`);
      if (index >= 0) items[count++] = index;
    }
    starts.push(count);
  }
  return cliquePattern(order, { starts: new Int32Array(starts), items }, false).pattern;
}

export function sparseZeros(pattern: SparsePattern): SparseSymmetric {
  return { pattern, values: new Float64Array(pattern.rows.length) };
}

/** Where entry (i, j), or (j, i), lies among the values. */
export function entryIndex({ starts, rows }: SparsePattern, i: number, j: number): number {
  const row = Math.max(i, j);
  const column = Math.min(i, j);
  for (let low = starts[column], high = starts[column + 1]; low < high;) {
    const middle = (low + high) >>> 1;
    if (rows[middle] === row) return middle;
    if (rows[middle] < row) low = middle + 1;
    else high = middle;
  }
  throw new RangeError(`Entry (${i}, ${j}) is not in the pattern.`);
}

/** Where each entry of a dense k × k matrix on these indices goes; −1 above the diagonal or at a negative index. */
export function cliqueSlots(pattern: SparsePattern, indices: ArrayLike<number>): Int32Array {
  const k = indices.length;
  const slots = new Int32Array(k * k).fill(-1);
  for (let r = 0; r < k; r++) {
    for (let c = 0; c < k; c++) {
      if (indices[c] >= 0 && indices[r] >= indices[c])
        slots[r * k + c] = entryIndex(pattern, indices[r], indices[c]);
    }
  }
  return slots;
}

/** A += factor·(a whole symmetric k × k matrix), at its slots. */
export function addClique(
  { values }: SparseSymmetric,
  slots: Int32Array,
  dense: ArrayLike<number>,
  factor = 1,
): void {
  for (let k = 0; k < slots.length; k++) if (slots[k] >= 0) values[slots[k]] += factor * dense[k];
}

/** A·x. `out` must not be x. */
export function multiplySparse(
  { pattern: { order, starts, rows }, values }: SparseSymmetric,
  x: ArrayLike<number>,
  out: Float64Array = new Float64Array(order),
): Float64Array {
  out.fill(0);
  for (let j = 0; j < order; j++) {
    const xj = x[j];
    let sum = values[starts[j]] * xj;
    for (let k = starts[j] + 1; k < starts[j + 1]; k++) {
      sum += values[k] * x[rows[k]];
      out[rows[k]] += values[k] * xj;
    }
    out[j] += sum;
  }
  return out;
}

export function diagonalOf({ pattern, values }: SparseSymmetric): Float64Array {
  return new Float64Array(pattern.order).map((_, j) => values[pattern.starts[j]]);
}

/** A + factor·B, on the pattern that they share. */
export function combineSparse(a: SparseSymmetric, factor: number, b: SparseSymmetric): SparseSymmetric {
  if (a.pattern !== b.pattern) throw new RangeError('Sparse matrices must share a pattern to be added.');
  return { pattern: a.pattern, values: plusScaled(a.values, factor, b.values) };
}

export function toDense({ pattern: { order, starts, rows }, values }: SparseSymmetric): Matrix {
  const dense = zeros(order);
  for (let j = 0; j < order; j++) {
    for (let k = starts[j]; k < starts[j + 1]; k++) dense.data[rows[k] * order + j] = values[k];
  }
  return mirrorLower(dense);
}

/** A + shift·I as a new matrix. */
export function shiftSparse({ pattern, values }: SparseSymmetric, shift: number): SparseSymmetric {
  const shifted = values.slice();
  for (let j = 0; j < pattern.order; j++) shifted[pattern.starts[j]] += shift;
  return { pattern, values: shifted };
}
