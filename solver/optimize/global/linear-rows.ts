/** A row with a larger number than this would do more harm to the simplex method than good to a bound. */
const LARGEST = 1e7;

/** Columns and their coefficients in turn: column, coefficient, column, coefficient… No column may come twice. */
export type Terms = readonly number[];

export interface Ranges {
  lower: Float64Array;
  upper: Float64Array;
}

/**
 * The rows of a linear relaxation. One with an infinite or huge number is left empty, which only relaxes further:
 * so every box gives the same list of rows, and a basis carries over from one to the next.
 */
export class LinearRows {
  readonly starts = [0];
  readonly columns: number[] = [];
  readonly values: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];

  atLeast(terms: Terms, side: number): void {
    this.add(terms, side, side, Infinity);
  }

  atMost(terms: Terms, side: number): void {
    this.add(terms, side, -Infinity, side);
  }

  equal(terms: Terms, side: number): void {
    this.add(terms, side, side, side);
  }

  /** Keeps the place of a row that does not apply to this box. */
  blank(): void {
    this.close(-Infinity, Infinity);
  }

  /** McCormick's envelope of z = x·y: (x − x′)·(y − y′) has a known sign at each corner (x′, y′) of the box. */
  product(z: number, x: number, y: number, { lower, upper }: Ranges): void {
    this.atLeast([z, 1, y, -lower[x], x, -lower[y]], -lower[x] * lower[y]);
    this.atLeast([z, 1, y, -upper[x], x, -upper[y]], -upper[x] * upper[y]);
    this.atMost([z, 1, y, -lower[x], x, -upper[y]], -lower[x] * upper[y]);
    this.atMost([z, 1, y, -upper[x], x, -lower[y]], -upper[x] * lower[y]);
  }

  private add(terms: Terms, side: number, lower: number, upper: number): void {
    if (!(Math.abs(side) <= LARGEST ** 1.5)) return this.blank();
    for (let k = 1; k < terms.length; k += 2) if (!(Math.abs(terms[k]) <= LARGEST)) return this.blank();
    for (let k = 0; k < terms.length; k += 2) {
      if (terms[k + 1] === 0) continue;
      this.columns.push(terms[k]);
      this.values.push(terms[k + 1]);
    }
    this.close(lower, upper);
  }

  private close(lower: number, upper: number): void {
    this.starts.push(this.columns.length);
    this.lower.push(lower);
    this.upper.push(upper);
  }
}
