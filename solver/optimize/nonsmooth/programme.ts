/** A function's value at a point, and one subgradient there. */
export interface Tangent {
  value: number;
  slope: Float64Array;
}

/** Minimise f(x) within the bounds, with every `linear` tangent (taken at 0) at most 0, and perhaps c(x) ≤ 0. */
export interface NonsmoothProgramme {
  lower: Float64Array;
  upper: Float64Array;
  linear?: readonly Tangent[];
  /** Undefined where the functions do not exist: the method takes a shorter step. */
  evaluate(x: Float64Array): { objective: Tangent; constraint?: Tangent } | undefined;
}
