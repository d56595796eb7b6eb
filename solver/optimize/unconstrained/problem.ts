import type { Matrix } from '../../linalg/matrix';
import type { SparsePattern, SparseSymmetric } from '../../linalg/sparse/symmetric';

/** Minimise f(x). Derivatives that are missing come from differences. No function may keep or change x. */
export interface Problem {
  /** NaN counts as +∞. */
  value(x: Float64Array): number;
  gradient?(x: Float64Array): Float64Array;
  /** Always on one pattern object. */
  hessian?(x: Float64Array): SparseSymmetric;
  /** The Hessian's pattern, for differences. Default: full. */
  pattern?: SparsePattern;
  /** Where f = Σ rᵢ². */
  residuals?(x: Float64Array): { r: Float64Array; jacobian: Matrix };
  /** Default: central differences of f, and direct ones of the gradient. */
  differences?: { gradient?: 'forward' | 'central'; hessian?: 'direct' | 'substitution' };
  /** No step changes any variable by more than this. */
  maxStep: number;
  typicalStep: number;
  /** How many terms f sums, if they are so many that their round-off adds up. */
  terms?: number;
}

export interface Controls {
  /** On ‖g‖∞. Default 1e-8. Direct searches end on the size of their steps. */
  tolerance?: number;
  maxIterations?: number;
  /** Called after every iteration. Returning true stops the run. */
  onIterate?(x: Float64Array, value: number): boolean | undefined;
}

export type Ending =
  | 'converged'
  /** Even a fresh start makes no progress, as when round-off hides the last gains. */
  | 'stalled'
  | 'iteration-limit'
  | 'stopped'
  | 'undefined-start';

export interface Minimum {
  ending: Ending;
  x: Float64Array;
  value: number;
  iterations: number;
  evaluations: { values: number; gradients: number; hessians: number };
}

export type Minimizer = (problem: Problem, start: Float64Array, controls?: Controls) => Minimum;

export interface Point {
  x: Float64Array;
  value: number;
  gradient: Float64Array;
}

/** A step s = α·d from one point to the next, and the change y in the gradient. */
export interface Step {
  d: Float64Array;
  s: Float64Array;
  y: Float64Array;
  from: Point;
  to: Point;
}

/** A direct search ends on steps below this share of the typical one. */
export const SMALLEST_STEP = 1e-9;
