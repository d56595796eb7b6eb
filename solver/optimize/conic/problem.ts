import type { Matrix } from '../../linalg/matrix';

/** Repeated indices add up. */
export interface SparseVector {
  indices: ArrayLike<number>;
  values: ArrayLike<number>;
}

/** constant + Σ values[k]·x[indices[k]] */
export interface Affine extends SparseVector {
  constant: number;
}

/** One off the diagonal stands for its mirror image too; repeats add up. */
export type Entry = readonly [row: number, column: number, value: number];

/** The sum of its entries and its outer products. */
export interface SymmetricTerm {
  entries?: readonly Entry[];
  /** weight·v·vᵀ: far cheaper than the same matrix by entries. */
  outer?: readonly (SparseVector & { weight: number })[];
}

/** constant + Σ x[variable]·term ⪰ 0. A variable may have several terms. */
export interface MatrixInequality {
  order: number;
  constant: SymmetricTerm;
  terms: readonly (SymmetricTerm & { variable: number })[];
  /** A definite matrix of the size to expect. Errors in the inequality are then small relative to it, not to I. */
  typical?: SymmetricTerm;
}

/** Minimise costᵀx over free x. Scale it so that the unknowns, the rows and the optimum are not far from 1. */
export interface ConicProblem {
  cost: ArrayLike<number>;
  /** Each = 0. */
  equalities?: readonly Affine[];
  /** Each ≥ 0. */
  inequalities?: readonly Affine[];
  /** In each, the first row is at least the Euclidean norm of the others. */
  secondOrder?: readonly (readonly Affine[])[];
  semidefinite?: readonly MatrixInequality[];
  /** Bounds on each |x| that some optimum is known to keep. With them, `bound` is proved at any iterate. */
  magnitudes?: ArrayLike<number>;
}

/** Laid out like the constraints. Each lies inside its cone. */
export interface Multipliers {
  equalities: Float64Array;
  inequalities: Float64Array;
  secondOrder: Float64Array[];
  semidefinite: Matrix[];
}

export interface ConicIterate {
  iteration: number;
  x: Float64Array;
  multipliers(): Multipliers;
  objective: number;
  /**
   * The dual objective, less the most that the dual residual can be worth over `magnitudes`.
   * Without those it is taken over twice the present |x|, and is an estimate.
   */
  bound: number;
  /** The largest of the relative gap and the relative primal and dual residuals. */
  error: number;
}

/**
 * - `nearly-solved`: rounding ended progress within `looseTolerance`; `stalled`: outside it.
 * - `infeasible`: the multipliers weigh the constraints into a sum that is −1 whatever x is.
 * - `unbounded`: x is a direction that keeps every constraint and lowers the cost by 1.
 */
export type ConicEnding =
  'solved' | 'nearly-solved' | 'infeasible' | 'unbounded' | 'stalled' | 'iteration-limit' | 'stopped';

/** The certificate, or else the iterate of least error with the best bound of any. */
export interface ConicSolution extends ConicIterate {
  ending: ConicEnding;
}

export interface ConicSettings {
  /** The error at which the problem is solved, and the relative residual of a certificate. */
  tolerance: number;
  /** The same once no more progress is possible. */
  looseTolerance: number;
  maxIterations: number;
  /** Sees every iterate, and returns true to stop. */
  shouldStop(iterate: ConicIterate): boolean;
}

export const DEFAULT_SETTINGS: ConicSettings = {
  tolerance: 1e-8,
  looseTolerance: 1e-5,
  maxIterations: 150,
  shouldStop: () => false,
};
