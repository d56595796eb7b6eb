import type { SparsePattern, SparseSymmetric } from '../../linalg/sparse/symmetric';

export interface SparseRow {
  indices: number[];
  values: number[];
}

/** Visits each entry of the lower triangle: its place k, its row i and its column j. */
export function forEntries(
  { order, starts, rows }: SparsePattern,
  visit: (k: number, i: number, j: number) => void,
): void {
  for (let j = 0; j < order; j++) for (let k = starts[j]; k < starts[j + 1]; k++) visit(k, rows[k], j);
}

/** The rows of both triangles, with or without the diagonal. */
export function rowsOf({ pattern, values }: SparseSymmetric, withDiagonal = true): SparseRow[] {
  const rows = Array.from({ length: pattern.order }, (): SparseRow => ({ indices: [], values: [] }));
  const put = (i: number, j: number, k: number): void => {
    rows[i].indices.push(j);
    rows[i].values.push(values[k]);
  };
  forEntries(pattern, (k, i, j) => {
    if (i > j || withDiagonal) put(i, j, k);
    if (i > j) put(j, i, k);
  });
  return rows;
}

export function along({ indices, values }: SparseRow, v: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += values[k] * v[indices[k]];
  return sum;
}

/** v += factor·row */
export function addRow(v: Float64Array, factor: number, { indices, values }: SparseRow): void {
  for (let k = 0; k < indices.length; k++) v[indices[k]] += factor * values[k];
}
