import type { Affine } from './problem';

/** Affine functions of x, as a sparse matrix G by rows and a constant. */
export class Rows {
  readonly size: number;
  readonly starts: Int32Array;
  /** Distinct within a row. */
  readonly indices: Int32Array;
  readonly values: Float64Array;
  readonly constant: Float64Array;

  constructor(rows: readonly Affine[], unknowns: number) {
    this.size = rows.length;
    this.starts = new Int32Array(rows.length + 1);
    this.constant = Float64Array.from(rows, (row) => row.constant);
    const indices: number[] = [];
    const values: number[] = [];
    const slotOf = new Int32Array(unknowns).fill(-1);
    rows.forEach((row, r) => {
      for (let k = 0; k < row.indices.length; k++) {
        const index = checkedIndex(row.indices[k], unknowns);
        if (slotOf[index] < this.starts[r]) values[(slotOf[index] = indices.push(index) - 1)] = 0;
        values[slotOf[index]] += row.values[k];
      }
      this.starts[r + 1] = indices.length;
    });
    this.indices = Int32Array.from(indices);
    this.values = Float64Array.from(values);
  }

  indicesOf(first: number, end = first + 1): Int32Array {
    return this.indices.subarray(this.starts[first], this.starts[end]);
  }

  /** out = G·x */
  multiply(x: Float64Array, out: Float64Array): void {
    const { starts, indices, values } = this;
    for (let r = 0; r < this.size; r++) {
      let sum = 0;
      for (let k = starts[r]; k < starts[r + 1]; k++) sum += values[k] * x[indices[k]];
      out[r] = sum;
    }
  }

  /** out += Gᵀz */
  addTransposed(z: Float64Array, out: Float64Array): void {
    const { starts, indices, values } = this;
    for (let r = 0; r < this.size; r++) {
      for (let k = starts[r]; k < starts[r + 1]; k++) out[indices[k]] += values[k] * z[r];
    }
  }
}

export function checkedIndex(index: number, count: number): number {
  if (!(index >= 0 && index < count)) throw new RangeError(`A constraint uses index ${index} of ${count}.`);
  return index;
}
