import { largestEigenpairs } from '../../linalg/sparse/eigen';
import { factorSparse, type SparseFactor } from '../../linalg/sparse/factor';
import { combineSparse, type SparseSymmetric } from '../../linalg/sparse/symmetric';
import { scale } from '../../linalg/vector';
import type { Mesh } from '../model/mesh';
import type { Model } from '../model/model';
import { shapeOf, type Shape } from '../model/shape';
import { LAST_DIGIT } from '../statics/analysis';

export interface Mode {
  /** A buckling factor, or a frequency in Hz. */
  value: number;
  shape(): Shape;
  mesh: Mesh;
  /** φ, with φᵀKφ = 1 unless the value is 0. */
  motion: Float64Array;
}

/** λ and x of K·x = λ·B·x. */
export interface Eigenpair {
  value: number;
  vector: Float64Array;
}

class UnconfirmedModesError extends Error {
  constructor() {
    super('The lowest modes could not be confirmed: the stiffnesses in the structure differ too widely.');
  }
}

/** How far below the last eigenvalue the Sturm count is taken; wider on each try, in case round-off blurs it. */
const STURM_MARGINS = [1e-6, 1e-4, 1e-2];

/** The number of λ below `bound`, by Sylvester's law of inertia. */
export function countBelow(stiffness: SparseSymmetric, b: SparseSymmetric, bound: number): number {
  return factorSparse(combineSparse(stiffness, -bound, b), { pivots: 'signed', tolerance: LAST_DIGIT })
    .negative;
}

/** The lowest λ above `shift`, ascending, with none skipped. K − shift·B must be semidefinite; `known` is its factor. */
export function lowestEigenpairs(
  stiffness: SparseSymmetric,
  b: SparseSymmetric,
  count: number,
  shift = 0,
  known?: SparseFactor,
): Eigenpair[] {
  const shifted = shift === 0 ? stiffness : combineSparse(stiffness, -shift, b);
  const factor = known ?? factorSparse(shifted, { tolerance: LAST_DIGIT });
  let wanted = count;
  for (const margin of STURM_MARGINS) {
    const { values, vectors, converged } = largestEigenpairs(b, shifted, factor, wanted);
    const found = values.slice(0, count);
    if (found.length === 0) return [];
    const skippedBefore = (mu: number): number => {
      const threshold = mu * (1 + margin);
      return countBelow(shifted, b, 1 / threshold) - found.filter((other) => other > threshold).length;
    };
    // Where round-off keeps the iteration from settling, each value needs its own count to vouch for it.
    const skipped = Math.max(...(converged ? found.slice(-1) : found).map(skippedBefore));
    if (skipped <= 0) {
      return found.map((mu, i) => {
        const energy = 1 + shift * mu;
        return {
          value: shift + 1 / mu,
          vector: energy > 1e-9 ? scale(vectors[i], energy ** -0.5) : vectors[i],
        };
      });
    }
    wanted += Math.min(Math.max(skipped, 2), count + 8);
  }
  throw new UnconfirmedModesError();
}

export function modeOf(model: Model, mesh: Mesh, value: number, motion: Float64Array): Mode {
  return { value, mesh, motion, shape: () => shapeOf(model, motion, mesh) };
}

export function unlessUnconfirmed<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof UnconfirmedModesError) return undefined;
    throw error;
  }
}
