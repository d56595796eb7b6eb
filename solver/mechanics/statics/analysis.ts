import { factorSparse, type SparseFactor } from '../../linalg/sparse/factor';
import { diagonalOf, type SparseSymmetric } from '../../linalg/sparse/symmetric';
import { dot, maxNorm } from '../../linalg/vector';
import { stiffnessForm } from '../members/forms';
import { assemble } from '../model/assembly';
import type { Mesh } from '../model/mesh';
import { Model } from '../model/model';
import { extentOf, shapeOf, travels, type Shape } from '../model/shape';
import type { Loading, Structure } from '../structure';
import { FreeMotions, softestMotion } from './free-motions';
import { findFreeMotions } from './kinematics';
import { Statics } from './statics';

/** Above this firmness (see `softestMotion`), round-off cannot be hiding a mechanism. */
const CLEARLY_FIRM = 1e-13;
/** Below this firmness, solutions are refined. */
export const DELICATE = 1e-7;
/** Loads drive a free motion if their work on it is above this share of the largest load times its extent. */
const DRIVES = 1e-8;

/** For a matrix whose free motions are held already: only a pivot lost in round-off is held besides. */
export const LAST_DIGIT = 1e-15;

/** The linear elastic response of one structure: factorised once, for any number of loadings. */
export class Analysis {
  readonly model: Model;
  readonly freeMotions: FreeMotions;
  /** Whether a free motion exists, other than the spin of a member or the turn of a node. */
  readonly isMechanism: boolean;
  readonly firmness: number;
  /** K on the model's own mesh, with the free motions held, and its factor. */
  readonly matrix: SparseSymmetric;
  readonly factor: SparseFactor;

  /** `like` saves work. Its structure may differ only in positive areas, moduli and node positions. */
  constructor(
    readonly structure: Structure,
    like?: Analysis,
  ) {
    const model = new Model(structure, like?.model);
    this.model = model;
    const surroundings = model.surroundings((element) => element.stiffness, model.springs);

    let motions = like?.structure.nodes === structure.nodes ? like.freeMotions : undefined;
    let stiffness = this.stiffness(model.mesh, motions?.held);
    let factor = factorSparse(stiffness, motions && { tolerance: LAST_DIGIT });
    let { firmness } = softestMotion(factor, surroundings);
    if (!motions) {
      const diagonal = diagonalOf(stiffness);
      if (firmness > CLEARLY_FIRM && factor.held.every((unknown) => diagonal[unknown] === 0)) {
        motions = new FreeMotions(model, stiffness, factor);
      } else {
        motions = findFreeMotions(model);
        stiffness = this.stiffness(model.mesh, motions.held);
        factor = factorSparse(stiffness, { tolerance: LAST_DIGIT });
        ({ firmness } = softestMotion(factor, surroundings));
      }
    }
    this.matrix = stiffness;
    this.factor = factor;
    this.freeMotions = motions;
    this.firmness = firmness;
    this.isMechanism = motions.held.length > 0 && travels(model, model.freedoms.expand(motions.typical()));
  }

  get isDelicate(): boolean {
    return this.firmness < DELICATE;
  }

  /** A free motion, in which all that can move does. */
  get mechanism(): Shape | undefined {
    if (!this.isMechanism) return undefined;
    return shapeOf(this.model, this.model.freedoms.expand(this.freeMotions.typical()));
  }

  solve(loading: Loading): Statics {
    return new Statics(this, loading);
  }

  stiffness(mesh: Mesh, held?: readonly number[]): SparseSymmetric {
    return assemble(mesh, this.model.live, { formOf: stiffnessForm, nodal: this.model.springs }, held);
  }

  /** K⁺f for each vector of forces: the motion that has no free part. */
  flex(forces: readonly Float64Array[]): Float64Array[] {
    const { freeMotions, model } = this;
    return this.factor
      .solveMany(forces.map((force) => freeMotions.removeFromForces(model.freedoms.reduce(force))))
      .map((unknowns) => model.freedoms.expand(freeMotions.removeFromMotion(unknowns)));
  }

  /** The free motion that these loads drive, if there is one. */
  drivenBy(loads: Float64Array): Float64Array | undefined {
    const { model, freeMotions } = this;
    const isDriven = (motion: Float64Array): boolean =>
      dot(loads, motion) > DRIVES * model.largestForce(loads) * extentOf(model, motion);

    const loosePart = model.freedoms.loosePart(loads);
    if (maxNorm(loosePart) > 0) {
      const loose = loosePart.map((load, place) => load / model.reachOf(place) ** 2);
      if (isDriven(loose)) return loose;
    }
    if (freeMotions.held.length === 0) return undefined;
    const motion = model.freedoms.expand(freeMotions.drivenBy(model.freedoms.reduce(loads)));
    return isDriven(motion) ? motion : undefined;
  }
}
