/** The constraint's value s = constant + G·x, flattened. */
export interface AffineMap {
  readonly size: number;
  readonly constant: Float64Array;
  /** out = G·x */
  multiply(x: Float64Array, out: Float64Array): void;
  /** out += Gᵀz */
  addTransposed(z: Float64Array, out: Float64Array): void;
}

/**
 * A constraint s ∈ K with its multiplier z ∈ K. The centring condition s∘z = σμ·e is linearised as
 * dz + W·ds = target, where W is symmetric, definite and takes s to z.
 */
export interface Cone {
  readonly map: AffineMap;
  /** sᵀz/μ on the central path. */
  readonly degree: number;
  /** Sets of unknowns that meet in GᵀW·G. */
  readonly cliques: readonly ArrayLike<number>[];
  /** A point of the central path, with μ = 1. */
  start(s: Float64Array, z: Float64Array): void;
  /** Makes (s, z) the present point and finds W; false if either is not inside the cone. */
  moveTo(s: Float64Array, z: Float64Array): boolean;
  /** out = W·ds */
  weigh(ds: Float64Array, out: Float64Array): void;
  /** Adds GᵀW·G to `values`. `slots` places the lower triangle of each clique, by rows, one clique after another. */
  addSchur(values: Float64Array, slots: Int32Array): void;
  /** The target for σμ, with the second-order term of the predictor (ds, dz). */
  target(sigmaMu: number, ds: Float64Array, dz: Float64Array, out: Float64Array): void;
  /** The longest step that keeps both s and z in the cone. */
  longestStep(ds: Float64Array, dz: Float64Array): number;
}
