/**
 * A smooth nonlinear programme: minimise f(x) subject to g(x) ≤ 0, h(x) = 0 and lower ≤ x ≤ upper.
 * The optimisers expect x, f and every constraint to be scaled to about 1.
 */
export interface Programme<E extends Evaluation = Evaluation> {
  /** ±Infinity where there is no bound. No optimiser evaluates outside the bounds. */
  lower: Float64Array;
  upper: Float64Array;
  /** How many of the constraints, at the end of the list, are equalities. Default 0. */
  equalityCount?: number;
  /** Undefined where the functions do not exist at x: the optimiser takes a shorter step. Must not keep `x` itself. */
  evaluate(x: Float64Array): E | undefined;
}

/** The functions at one point. The numbers last; the methods may be called only until the next `evaluate`. */
export interface Evaluation {
  objective: number;
  /** The inequalities, then the equalities: the same ones in the same order at every point. */
  constraints: Float64Array;
  /** The gradient of objectiveWeight·f + Σ weights[i]·constraints[i]. Without `weights`, of the first term alone. */
  weightedGradient(objectiveWeight: number, weights?: Float64Array): Float64Array;
  /** The gradient of each of the given constraints. */
  gradients(rows: readonly number[]): Float64Array[];
  /**
   * The rate of change of every constraint along `direction`; given `rows`, the other entries may be left at 0.
   * With it, large programmes need no Jacobian. The next call may overwrite the result.
   */
  slopes?(direction: Float64Array, rows?: readonly number[]): Float64Array;
  /** The same two products for some rows alone, where that is quicker than `slopes` and `weightedGradient`. */
  jacobian?(rows: Int32Array): Jacobian;
  /** Constraints that are eigenvalues, and so have no gradient of their own where they coincide. */
  spectra?: readonly Spectrum[];
}

/** Some rows of the constraints' Jacobian J. Each product fills and returns `out`. */
export interface Jacobian {
  /** J·direction */
  times(direction: Float64Array, out: Float64Array): Float64Array;
  /** Jᵀ·weights */
  combine(weights: Float64Array, out: Float64Array): Float64Array;
}

/** Constraints that are the largest eigenvalues of one symmetric matrix function, in descending order. */
export interface Spectrum {
  rows: readonly number[];
  /** Their eigenvectors, in coordinates that are the same at every point. */
  vectors: readonly Float64Array[];
  /** The gradient of entry (i, j) of the matrix in the basis `vectors`; for i = j, that of constraint `rows[i]`. */
  coupling(i: number, j: number): Float64Array;
}

/** A programme with the further constraints that each of some symmetric matrices is negative semidefinite. */
export type MatrixProgramme = Programme<MatrixEvaluation>;

export interface MatrixEvaluation extends Evaluation {
  blocks: readonly MatrixBlock[];
}

export interface MatrixBlock {
  order: number;
  /** G(x): order × order, both triangles. */
  value: Float64Array;
  /** ∂G/∂x[variable], as a sum of patches; empty where G does not depend on it. */
  derivative(variable: number): readonly Patch[];
  /** ∂²G/∂x[variable]², for the methods that can use it. */
  curvature?(variable: number): readonly Patch[];
}

/** A symmetric matrix that is zero outside the rows and columns `indices`. */
export interface Patch {
  indices: ArrayLike<number>;
  /** indices.length × indices.length, both triangles. */
  values: Float64Array;
}

export interface Iterate {
  iteration: number;
  /** The optimiser's own array: copy it to keep it. */
  x: Float64Array;
  objective: number;
  /** The largest violation of any constraint; 0 at a feasible point. */
  violation: number;
}

export interface Controls {
  /** On the conditions of optimality. Each optimiser has its own default. */
  tolerance?: number;
  maxIterations?: number;
  /** Called at the start and after every step. Returning true stops the run. */
  onIterate?(iterate: Iterate): boolean | undefined;
}

export type Ending =
  /** The first-order conditions hold to the tolerance. */
  | 'converged'
  /** Feasible, and no step makes progress, though the conditions are not met: as at a kink. */
  | 'stalled'
  /** At a local minimum of the violation, which is not zero. */
  | 'infeasible'
  | 'iteration-limit'
  | 'stopped'
  /** The functions do not exist at the starting point. */
  | 'undefined-start';

export interface Solution {
  ending: Ending;
  x: Float64Array;
  objective: number;
  violation: number;
  /** One for each constraint, with ∇f + Σ multipliers[i]·∇constraints[i] = 0 in the variables off their bounds. */
  multipliers: Float64Array;
  iterations: number;
}

export type Optimiser<P extends Programme = Programme> = (
  programme: P,
  start: Float64Array,
  controls?: Controls,
) => Solution;

/** The largest violation among the constraints of one evaluation. */
export function violationOf(constraints: Float64Array, equalityCount = 0): number {
  const firstEquality = constraints.length - equalityCount;
  let worst = 0;
  for (let i = 0; i < constraints.length; i++) {
    if (!(constraints[i] <= 0) || i >= firstEquality) worst = Math.max(worst, Math.abs(constraints[i]));
  }
  return worst;
}

/** The nearest point within the bounds. */
export function withinBounds({ lower, upper }: Programme, x: Float64Array): Float64Array {
  return x.map((value, i) => Math.min(upper[i], Math.max(lower[i], value)));
}
