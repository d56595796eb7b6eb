/** A sum of entries, in which an index may repeat. */
export class SparseVector {
  readonly indices: number[] = [];
  readonly values: number[] = [];

  static from(dense: Float64Array): SparseVector {
    const vector = new SparseVector();
    dense.forEach((value, index) => vector.add(index, value));
    return vector;
  }

  add(index: number, value: number): this {
    if (value !== 0) {
      this.indices.push(index);
      this.values.push(value);
    }
    return this;
  }

  dot(dense: Float64Array): number {
    let sum = 0;
    for (let k = 0; k < this.indices.length; k++) sum += this.values[k] * dense[this.indices[k]];
    return sum;
  }

  addTo(dense: Float64Array, factor: number): void {
    for (let k = 0; k < this.indices.length; k++) dense[this.indices[k]] += factor * this.values[k];
  }
}
