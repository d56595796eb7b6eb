import { LinearRows, type Ranges } from '../../optimize/global/linear-rows';

/** No scaled force or area comes near this. */
const LARGE = 1e4;

/** A sum of terms in which a column may come more than once. */
export class Sum {
  private readonly factors = new Map<number, number>();

  add(column: number, factor: number): this {
    if (factor !== 0) this.factors.set(column, (this.factors.get(column) ?? 0) + factor);
    return this;
  }

  get terms(): number[] {
    const terms: number[] = [];
    for (const [column, factor] of this.factors) if (Math.abs(factor) > 1e-9) terms.push(column, factor);
    return terms;
  }
}

/** A linear programme that is written a column and a row at a time. */
export class Tableau {
  readonly rows = new LinearRows();
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];

  column(cost: number, lower = 0, upper = LARGE): number {
    this.lower.push(lower);
    this.upper.push(Math.min(LARGE, upper));
    return this.cost.push(cost) - 1;
  }

  get ranges(): Ranges {
    return { lower: Float64Array.from(this.lower), upper: Float64Array.from(this.upper) };
  }
}
