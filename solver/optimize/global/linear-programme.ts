import loadHighs, { type Basis, type Highs, type Model } from 'highs';
import { maxNorm } from '../../linalg/vector';
import type { LinearRows, Ranges } from './linear-rows';

const OPTIONS = {
  output_flag: false,
  presolve: 'off',
  // The primal method after a change of cost, the dual after a change of rows.
  simplex_strategy: 0,
  // Devex and Dantzig pricing: the runs are too short to repay exact weights.
  simplex_dual_edge_weight_strategy: 1,
  simplex_primal_edge_weight_strategy: 0,
  simplex_iteration_limit: 20_000,
  primal_feasibility_tolerance: 1e-9,
  dual_feasibility_tolerance: 1e-9,
};
const [OPTIMAL, INFEASIBLE, UNBOUNDED] = [7, 8, 10];
/** A reduced cost this small is round-off. On a column without a bound it is charged over `REACH` times its value. */
const [ROUND_OFF, REACH] = [1e-8, 100];
/** The share of a sum's terms that its rounding may have lost. */
const LAST_DIGITS = 1e-13;

export type LinearResult =
  /** No feasible point costs less than `bound`. */
  | { ending: 'solved'; bound: number; x: Float64Array }
  /** Shown by a ray that has been checked. */
  | { ending: 'infeasible' }
  | { ending: 'unbounded' | 'failed' };

let runtime: Promise<Highs> | undefined;

/**
 * A persistent HiGHS model that starts each solve from the last basis. The solver's word is not taken:
 * bounds and infeasibility are worked out again from its multipliers (Neumaier and Shcherbina 2004).
 */
export class LinearProgramme {
  /** Roughly microseconds, counted from the sizes. */
  work = 0;
  private posed?: { rows: LinearRows; ranges: Ranges };
  private basis?: Basis;
  private isPassed = false;

  private constructor(private readonly model: Model) {
    model.options.set(OPTIONS);
  }

  static async create(): Promise<LinearProgramme> {
    return new LinearProgramme((await (runtime ??= loadHighs())).createModel());
  }

  dispose(): void {
    this.model.dispose();
  }

  /** So that what follows does not depend on what came before. */
  forget(): void {
    this.basis = undefined;
    this.isPassed = false;
  }

  pose(rows: LinearRows, { lower, upper }: Ranges): void {
    if (this.isPassed) this.basis = this.model.getBasis();
    if (this.basis?.rowStatus.length !== rows.lower.length) this.basis = undefined;
    this.posed = { rows, ranges: { lower: lower.slice(), upper: upper.slice() } };
    this.isPassed = false;
  }

  minimise(cost: Float64Array): LinearResult {
    const warm = this.attempt(cost);
    if (warm.ending !== 'failed') return warm;
    this.forget();
    const cold = this.attempt(cost);
    if (cold.ending === 'failed') this.forget();
    return cold;
  }

  private attempt(cost: Float64Array): LinearResult {
    const { model, posed } = this;
    if (!posed) throw new Error('A linear programme must be posed before it is solved.');
    const { rows, ranges } = posed;
    const count = rows.lower.length;
    this.work += (this.isPassed ? 1 : 4) * (100 + count * (1.5 + count / 200));
    try {
      if (this.isPassed) model.changeColsCost({ kind: 'range', from: 0, to: cost.length - 1 }, cost);
      else this.pass(rows, ranges, cost);
      const { modelStatus } = model.run();
      if (modelStatus === UNBOUNDED) return { ending: 'unbounded' };
      if (modelStatus === INFEASIBLE) {
        const ray = model.getDualRay()?.values;
        return { ending: ray && refutes(rows, ranges, ray) ? 'infeasible' : 'failed' };
      }
      if (modelStatus !== OPTIMAL) return { ending: 'failed' };
      const { colValue: x, rowDual } = model.getSolution();
      const bound = dualBound(rows, ranges, cost, rowDual, maxNorm(x));
      return bound > -Infinity ? { ending: 'solved', bound, x } : { ending: 'failed' };
    } catch (error) {
      if (error instanceof Error && error.name === 'HighsError') return { ending: 'failed' };
      throw error;
    }
  }

  private pass(rows: LinearRows, { lower, upper }: Ranges, cost: Float64Array): void {
    const size = { numCols: cost.length, numRows: rows.lower.length };
    this.model.passModel({
      ...size,
      colCost: cost,
      colLower: lower,
      colUpper: upper,
      rowLower: rows.lower,
      rowUpper: rows.upper,
      matrix: { ...size, format: 'csr', starts: rows.starts, indices: rows.columns, values: rows.values },
    });
    if (this.basis) this.model.setBasis(this.basis);
    this.isPassed = true;
  }
}

/** cᵀx = yᵀ(Ax) + (c − Aᵀy)ᵀx for any y, and each term has its least value at one end of its range. */
function dualBound(
  rows: LinearRows,
  ranges: Ranges,
  cost: Float64Array,
  y: Float64Array,
  size: number,
): number {
  const reduced = cost.slice();
  let [bound, magnitude] = [0, 0];
  const add = (term: number): void => {
    bound += term;
    magnitude += Math.abs(term);
  };
  y.forEach((multiplier, i) => {
    const side = multiplier > 0 ? rows.lower[i] : rows.upper[i];
    if (multiplier === 0 || !Number.isFinite(side)) return;
    add(multiplier * side);
    for (let k = rows.starts[i]; k < rows.starts[i + 1]; k++)
      reduced[rows.columns[k]] -= multiplier * rows.values[k];
  });
  reduced.forEach((rate, j) => {
    const end = rate > 0 ? ranges.lower[j] : ranges.upper[j];
    if (Number.isFinite(end) || !(Math.abs(rate) <= ROUND_OFF)) add(rate * end);
    else add(-Math.abs(rate) * REACH * (1 + size));
  });
  return bound - LAST_DIGITS * magnitude;
}

/** Farkas: multipliers that bound the cost 0 above 0 leave no feasible point. */
function refutes(rows: LinearRows, ranges: Ranges, ray: Float64Array): boolean {
  const [nothing, length] = [new Float64Array(ranges.lower.length), maxNorm(ray)];
  return [length, -length].some((unit) => {
    const y = ray.map((value) => value / unit);
    return dualBound(rows, ranges, nothing, y, 1) > 0;
  });
}
