const PAGE = 8192;

/** Room for the entries of many vectors, one after another. */
class Page {
  readonly indices: Int32Array;
  readonly values: Float64Array;
  used = 0;

  constructor(size: number) {
    this.indices = new Int32Array(size);
    this.values = new Float64Array(size);
  }
}

let open = new Page(PAGE);

/**
 * A sum of entries, in which an index may repeat. A large problem has some 100,000 short ones at every point, so they
 * share pages: arrays of their own would cost more to collect than to use.
 */
export class SparseVector {
  private page = open;
  private start = open.used;
  private end = open.used;

  static from(dense: Float64Array): SparseVector {
    const vector = new SparseVector();
    dense.forEach((value, index) => vector.add(index, value));
    return vector;
  }

  get isEmpty(): boolean {
    return this.start === this.end;
  }

  add(index: number, value: number): this {
    if (value === 0) return this;
    if (this.end !== this.page.used || this.end === this.page.values.length) this.moveToFreeRoom();
    this.page.indices[this.end] = index;
    this.page.values[this.end] = value;
    this.page.used = ++this.end;
    return this;
  }

  dot(dense: Float64Array): number {
    const { indices, values } = this.page;
    let sum = 0;
    for (let k = this.start; k < this.end; k++) sum += values[k] * dense[indices[k]];
    return sum;
  }

  addTo(dense: Float64Array, factor: number): void {
    const { indices, values } = this.page;
    for (let k = this.start; k < this.end; k++) dense[indices[k]] += factor * values[k];
  }

  forEach(visit: (index: number, value: number) => void): void {
    for (let k = this.start; k < this.end; k++) visit(this.page.indices[k], this.page.values[k]);
  }

  private moveToFreeRoom(): void {
    const { page, start, end } = this;
    const size = end - start;
    if (open.used + size >= open.values.length) open = new Page(Math.max(PAGE, 2 * size));
    open.indices.set(page.indices.subarray(start, end), open.used);
    open.values.set(page.values.subarray(start, end), open.used);
    this.page = open;
    this.start = open.used;
    this.end = open.used += size;
  }
}
