import type { Matrix } from '../../../linalg/matrix';
import type { Subproblem } from '../problem/subproblem';

/** A point inside the cones, or a direction from one. Never changed once made. */
export interface Iterate {
  /** Areas, then forces. */
  z: Float64Array;
  /** T·a − q and C·a + q for each force, then one for each bound. Kept apart from z, which would round them. */
  slack: Float64Array;
  /** ω in S = K(a) + κ·G(q) + ω·I. It lets a mechanism start inside the cone, and falls with the residual. */
  shift: number;
  /** The multipliers of the slacks, of equilibrium, and of each block of S. */
  x: Float64Array;
  y: Float64Array;
  X: Matrix[];
}

/** The slacks of z, or with `constant` = 0 their change along z. */
export function slacksOf(problem: Subproblem, z: Float64Array, constant = 1): Float64Array {
  const { areaCount, forceCount, areaOf, tension, compression, bounds } = problem;
  const slack = new Float64Array(2 * forceCount + bounds.length);
  for (let j = 0; j < forceCount; j++) {
    slack[2 * j] = tension[j] * z[areaOf[j]] - z[areaCount + j];
    slack[2 * j + 1] = compression[j] * z[areaOf[j]] + z[areaCount + j];
  }
  bounds.forEach(
    ({ area, sign, value }, b) => (slack[2 * forceCount + b] = sign * (z[area] - constant * value)),
  );
  return slack;
}
