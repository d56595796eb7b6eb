import type { Evaluation, Programme } from '../programme';
import type { ProductSet } from './product-set';

/**
 * Minimise f(x, 0) subject to g(x, w) ≤ 0 for every scenario w in `set`. To minimise a worst-case objective, bound it
 * by a further variable in a further constraint.
 */
export interface UncertainProgramme<E extends UncertainEvaluation = UncertainEvaluation> {
  lower: Float64Array;
  upper: Float64Array;
  set: ProductSet;
  /**
   * Undefined where the functions do not exist. An evaluation stays valid after later ones. Given `rows`, the other
   * constraints may be left out of account.
   */
  evaluate(x: Float64Array, w: Float64Array, rows?: readonly number[]): E | undefined;
  /** The same with no derivatives by w, where that is quicker. */
  evaluateFixed?(x: Float64Array, w: Float64Array, rows: readonly number[]): Evaluation | undefined;
  /** Scenarios that a thorough search should try as well, from what is known of the problem's form. */
  suspects?(x: Float64Array): readonly Float64Array[];
  /** Further starts for every search, for a constraint that is known to have several peaks. */
  startsOf?(nominal: E, row: number): readonly Float64Array[];
}

export interface UncertainEvaluation extends Evaluation {
  /** ∂g/∂w of one constraint: by an adjoint solve, where there is a state to solve for. */
  scenarioGradient(row: number): Float64Array;
  /** The rates of the given constraints along one direction of w: by a direct solve. */
  scenarioSlopes?(direction: Float64Array, rows: readonly number[]): ArrayLike<number>;
}

/** The ordinary programme of one scenario. */
export function inScenario(programme: UncertainProgramme, w: Float64Array): Programme {
  const { lower, upper } = programme;
  return { lower, upper, evaluate: (x) => programme.evaluate(x, w) };
}

/** The constraints that can be the worst of their kind: of a spectrum, the largest eigenvalue alone. */
export function leadingRows({ constraints, spectra = [] }: Evaluation): number[] {
  const following = new Set(spectra.flatMap(({ rows }) => rows.slice(1)));
  return [...constraints.keys()].filter((row) => !following.has(row));
}
