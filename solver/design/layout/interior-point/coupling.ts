import type { Subproblem } from '../problem/subproblem';
import type { Cone } from './cone';
import type { Scaling } from './scaling';

/** A force is left out of the dense system where stability adds less than this share to its diagonal. */
const NEGLIGIBLE = 1e-3;

/**
 * Which unknowns the stability constraint ties together. G is smaller than K by κ, so for most bars the force
 * hardly matters to S beside what strength already says of it: only braces need theirs in the dense system. Leaving
 * the rest out divides the order by the number of cases plus one, and perturbs complementarity alone (see `Newton`).
 */
export class Coupling {
  /** The entries of d that form the dense system: the free areas, then some of the ρ. */
  readonly unknowns: number[] = [];
  /** By force: whether S feels its θ·α, and whether it feels its ρ. */
  readonly throughArea: Uint8Array;
  readonly throughForce: Uint8Array;

  constructor(
    private readonly problem: Subproblem,
    private readonly scaling: Scaling,
    cones: readonly Cone[],
  ) {
    const { areaCount, forceCount, areaOf } = problem;
    const { diagonal, theta } = scaling;
    this.throughArea = new Uint8Array(cones.length > 0 ? forceCount : 0);
    this.throughForce = this.throughArea.slice();
    if (cones.length === 0) return;
    // (X·G·Z)•G ≤ (G•X)·(G•Z)
    const curvature = new Float64Array(forceCount);
    for (const { block, onX, onZ } of cones) {
      onX.geometric.forEach((value, i) => (curvature[block.firstForce + i] += value * onZ.geometric[i]));
    }
    for (let v = 0; v < areaCount; v++) if (diagonal[v] < Infinity) this.unknowns.push(v);
    for (let j = 0; j < forceCount; j++) {
      this.throughArea[j] = Number(curvature[j] * theta[j] ** 2 > NEGLIGIBLE * diagonal[areaOf[j]]);
      this.throughForce[j] = Number(curvature[j] > NEGLIGIBLE * diagonal[areaCount + j]);
      if (this.throughForce[j]) this.unknowns.push(areaCount + j);
    }
  }

  /** The part of Δz that the dense system lets S feel. */
  felt(d: Float64Array): Float64Array {
    const { areaCount, forceCount, areaOf } = this.problem;
    const z = d.slice();
    for (let j = 0; j < forceCount; j++) {
      const withArea = this.throughArea[j] * this.scaling.theta[j] * d[areaOf[j]];
      z[areaCount + j] = withArea + this.throughForce[j] * d[areaCount + j];
    }
    return z;
  }

  /** Adds D⁻¹ times the part of a gradient, given by force from `first` on, that the dense system left out. */
  addMissed(geometric: Float64Array, first: number, d: Float64Array): void {
    const { areaCount, areaOf } = this.problem;
    const { theta, diagonal } = this.scaling;
    geometric.forEach((value, i) => {
      const j = first + i;
      if (!this.throughArea[j]) d[areaOf[j]] += (theta[j] * value) / diagonal[areaOf[j]];
      if (!this.throughForce[j]) d[areaCount + j] += value / diagonal[areaCount + j];
    });
  }
}
