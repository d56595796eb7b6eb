import { randomVector, seededRandom } from '../../linalg/random';
import type { SparseFactor } from '../../linalg/sparse/factor';
import { diagonalOf, multiplySparse, type SparseSymmetric } from '../../linalg/sparse/symmetric';
import { addScaled, maxNorm } from '../../linalg/vector';
import type { Model } from '../model/model';

/** A basis that would take more work than this is not made, and the held unknowns simply stay at zero. */
const MOST_BASIS_WORK = 2e7;

interface SparseMotion {
  unknowns: number[];
  values: number[];
}

/** The null space of a stiffness matrix. Holding the unknowns `held` makes the structure firm. */
export class FreeMotions {
  readonly held: readonly number[];
  /** The square of each unknown's reach: the metric in which motions are compared. */
  private readonly metric: Float64Array;
  private basis: SparseMotion[] | undefined;

  constructor(
    model: Model,
    private readonly matrix: SparseSymmetric,
    private readonly factor: SparseFactor,
  ) {
    this.held = factor.held;
    this.metric = model.byUnknown((place) => model.reachOf(place) ** 2);
  }

  /** A free motion in which all that can move does. */
  typical(): Float64Array {
    const random = seededRandom(1);
    return this.through((unknown) => (0.5 + random()) / Math.sqrt(this.metric[unknown]));
  }

  /** A free motion on which these forces do positive work, if they do any. */
  drivenBy(forces: Float64Array): Float64Array {
    const resisted = multiplySparse(this.matrix, this.factor.solve(forces));
    return this.through((unknown) => (forces[unknown] - resisted[unknown]) / this.metric[unknown]);
  }

  /** Takes from `motion` its free part, in place, so that it does not depend on which unknowns were held. */
  removeFromMotion(motion: Float64Array): Float64Array {
    return this.project(motion, this.orthonormalBasis());
  }

  /** The transpose of `removeFromMotion`, as a new vector. */
  removeFromForces(forces: Float64Array): Float64Array {
    if (this.orthonormalBasis().length === 0) return forces;
    const { metric } = this;
    return this.removeFromMotion(forces.map((force, i) => force / metric[i])).map(
      (value, i) => value * metric[i],
    );
  }

  private through(valueAt: (held: number) => number): Float64Array {
    const motion = new Float64Array(this.factor.order);
    for (const unknown of this.held) motion[unknown] = valueAt(unknown);
    return addScaled(motion, -1, this.factor.solve(multiplySparse(this.matrix, motion)));
  }

  private project(motion: Float64Array, basis: readonly SparseMotion[]): Float64Array {
    for (const { unknowns, values } of basis) {
      let share = 0;
      for (let k = 0; k < unknowns.length; k++)
        share += values[k] * this.metric[unknowns[k]] * motion[unknowns[k]];
      for (let k = 0; share !== 0 && k < unknowns.length; k++) motion[unknowns[k]] -= share * values[k];
    }
    return motion;
  }

  /** Leaves out the unknowns that nothing touches: a solve has them at zero already. */
  private orthonormalBasis(): SparseMotion[] {
    if (this.basis) return this.basis;
    this.basis = [];
    const diagonal = diagonalOf(this.matrix);
    const coupled = this.held.filter((unknown) => diagonal[unknown] > 0);
    if (coupled.length * this.factor.order > MOST_BASIS_WORK) return this.basis;
    for (const unknown of coupled) {
      const free = this.through((held) => (held === unknown ? 1 : 0));
      const motion = this.project(free, this.basis);
      const lengths = motion.map((value, i) => value * Math.sqrt(this.metric[i]));
      const noise = 1e-14 * maxNorm(lengths);
      const unknowns: number[] = [];
      for (let i = 0; i < lengths.length; i++) if (Math.abs(lengths[i]) > noise) unknowns.push(i);
      const size = Math.sqrt(unknowns.reduce((sum, i) => sum + lengths[i] ** 2, 0));
      this.basis.push({ unknowns, values: unknowns.map((i) => motion[i] / size) });
    }
    return this.basis;
  }
}

/**
 * One step of inverse iteration from a random start. `firmness` is xᵀKx/xᵀDx for the softest motion x, D being the
 * surrounding stiffness. A mechanism that the pivots missed brings it down to round-off, wherever they missed it.
 */
export function softestMotion(
  factor: SparseFactor,
  surroundings: Float64Array,
): { motion: Float64Array; firmness: number } {
  const forces = randomVector(factor.order, seededRandom(2)).map((r, i) => r * Math.sqrt(surroundings[i]));
  const motion = factor.solve(forces);
  let [work, size] = [0, 0];
  for (let i = 0; i < motion.length; i++) {
    work += motion[i] * forces[i];
    size += surroundings[i] * motion[i] ** 2;
  }
  return { motion, firmness: size === 0 ? 1 : work / size };
}
