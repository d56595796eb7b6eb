import { combineSparse, type SparseSymmetric } from '../../linalg/sparse/symmetric';
import { ACROSS_Y, ACROSS_Z, STRETCH, type Element } from '../members/element';
import { axialForceOf, geometricForm, type AxialForce } from '../members/forms';
import { assemble } from '../model/assembly';
import type { Mesh } from '../model/mesh';
import type { Model } from '../model/model';
import type { Analysis } from '../statics/analysis';
import { findFreeMotions } from '../statics/kinematics';
import { Statics } from '../statics/statics';
import { norm3, vectorAt } from '../vector3';
import {
  countBelow,
  lowestEigenpairs,
  modeOf,
  unlessUnconfirmed,
  type Eigenpair,
  type Mode,
} from './eigenmodes';
import { enoughPieces, withEnoughPieces } from './subdivision';

/** Forces below this share of the largest, in force and in strain, are round-off. */
const NO_FORCE = 1e-10;
/** The share by which forces are nudged towards tension, so that round-off cannot soften a neutral free motion. */
const NUDGE = 1e-9;
/** The mean compressive strains between which a stable load factor is sought in a mechanism. */
const [FIRST_STRAIN, LAST_STRAIN] = [0.05, 1e-9];
/** Below this strain the nudge itself can be lost in round-off. */
const FAINT_STRAIN = 1e-5;

/** More than a mesh of enough pieces can overstate a factor by. */
const MESH_MARGIN = 1.01;

interface Stressed extends AxialForce {
  /** The largest magnitude and the largest compression along the member. */
  size: number;
  compression: number;
}

/**
 * The lowest positive λ at which K + λ·K_G is singular, for the forces of a solved loading or for given ones.
 * There is none without compression, and only 0 if a free motion is softened.
 */
export function bucklingModes(
  analysis: Analysis,
  source: Statics | ArrayLike<number>,
  count: number,
  accurate = count,
): Mode[] {
  const { model } = analysis;
  const forces = significantForces(model, source);
  if (count < 1 || !forces.some((force) => force && force.compression > 0)) return [];
  const { held } = analysis.isMechanism
    ? findFreeMotions(model, { swing: ({ index }) => forces[index] !== undefined })
    : analysis.freeMotions;

  const solve = (pieces: Uint8Array): Mode[] => {
    const mesh = model.mesh.subdivided({ pieces, allFields: false });
    const isPlain = mesh === model.mesh && held === analysis.freeMotions.held;
    const stiffness = isPlain ? analysis.matrix : analysis.stiffness(mesh, held);
    const softening = softeningOf(model, mesh, forces, held, (force) => force);
    const tautness = (): SparseSymmetric =>
      softeningOf(model, mesh, forces, held, ({ size }) => ({ start: -size, terms: [] }));
    const pairs =
      held.length === analysis.freeMotions.held.length
        ? lowestEigenpairs(stiffness, softening, count, 0, isPlain ? analysis.factor : undefined)
        : ofMechanism(stiffness, softening, tautness(), compressiveStrain(model, forces), count);
    return pairs.map(({ value, vector }) => modeOf(model, mesh, value, model.freedoms.expand(vector)));
  };
  const halfWaves = (beam: Element, factor: number): number => wavesIn(beam, factor, forces[beam.index]);
  return withEnoughPieces(model, solve, halfWaves, accurate);
}

/** Whether a Sturm count shows that a loading has no buckling factor below `factor`. It shows nothing of a mechanism. */
export function isStableTo(analysis: Analysis, statics: Statics, factor: number): boolean {
  if (analysis.isMechanism || !(factor > 0 && factor < Infinity)) return false;
  const { model } = analysis;
  const { held } = analysis.freeMotions;
  const forces = significantForces(model, statics);
  const pieces = enoughPieces(model, (beam) => wavesIn(beam, factor, forces[beam.index]));
  const mesh = model.mesh.subdivided({ pieces, allFields: false });
  const stiffness = mesh === model.mesh ? analysis.matrix : analysis.stiffness(mesh, held);
  return (
    countBelow(
      stiffness,
      softeningOf(model, mesh, forces, held, (force) => force),
      MESH_MARGIN * factor,
    ) === 0
  );
}

/** −K_G for forces derived from the members' own. */
function softeningOf(
  model: Model,
  mesh: Mesh,
  forces: readonly (Stressed | undefined)[],
  held: readonly number[],
  derive: (force: Stressed) => AxialForce,
): SparseSymmetric {
  const formOf = ({ index, length }: Element): ReturnType<typeof geometricForm> | undefined =>
    forces[index] && geometricForm(derive(forces[index]), -1 / length);
  return assemble(mesh, model.live, { formOf }, held);
}

/**
 * K is singular, so the search starts from a load factor at which tension has stiffened every free motion.
 * `tautness` is K_G with all forces taken as tensions.
 */
function ofMechanism(
  stiffness: SparseSymmetric,
  exactSoftening: SparseSymmetric,
  tautness: SparseSymmetric,
  strain: number,
  count: number,
): Eigenpair[] {
  const softening = combineSparse(exactSoftening, -NUDGE, tautness);
  for (
    let trial = FIRST_STRAIN / strain, isFirst = true;
    trial * strain > LAST_STRAIN;
    trial /= 8, isFirst = false
  ) {
    if (countBelow(stiffness, softening, trial) > 0) continue;
    // A softening that has merely sunk into round-off shows as a mode that is skipped, or lies too high.
    const search = (): Eigenpair[] => lowestEigenpairs(stiffness, softening, count, trial / 2);
    const pairs = trial * strain < FAINT_STRAIN ? unlessUnconfirmed(search) : search();
    if (pairs && (isFirst || pairs[0]?.value <= 8.01 * trial)) return pairs;
    break;
  }
  // With the forces as tensions every free motion is firm, and the first to buckle is the most softened.
  const firmed = combineSparse(stiffness, (10 * LAST_STRAIN) / strain, tautness);
  return lowestEigenpairs(firmed, softening, 1).map(({ vector }) => ({ value: 0, vector }));
}

function significantForces(model: Model, source: Statics | ArrayLike<number>): (Stressed | undefined)[] {
  const axial = source instanceof Statics ? source.axial : source;
  const forces = model.elements.map(({ index, area, isBeam }): Stressed => {
    if (area === 0) return { start: 0, terms: [], size: 0, compression: 0 };
    if (!(source instanceof Statics && isBeam)) {
      const start = axial[index];
      return { start, terms: [], size: Math.abs(start), compression: Math.max(0, -start) };
    }
    const { start, terms } = axialForceOf(source.forces(index));
    const { tensileForce, compressiveForce } = source.extremes(index);
    return { start, terms, size: Math.max(tensileForce, compressiveForce), compression: compressiveForce };
  });
  let largest = 0;
  let strain = 0;
  for (const { index, rigidity } of model.live) {
    largest = Math.max(largest, forces[index].size);
    strain = Math.max(strain, forces[index].size / rigidity);
  }
  const noise = source instanceof Statics ? roundOffForce(model, source) : 0;
  return forces.map((force, index) => {
    const floor = Math.max(noise, NO_FORCE * Math.min(largest, strain * model.elements[index].rigidity));
    if (force.size <= floor) return undefined;
    return force.compression > floor || force.compression === 0
      ? force
      : { start: force.start, terms: force.terms, size: force.size, compression: 0 };
  });
}

/** An axial force is a difference of terms EA/L·u and EA·α·ΔT, and is no better than their last digits. */
function roundOffForce(model: Model, statics: Statics): number {
  let largest = 0;
  for (const { index, member, stiffness } of model.live) {
    const travel =
      norm3(vectorAt(statics.motion, 6 * member.from)) + norm3(vectorAt(statics.motion, 6 * member.to));
    largest = Math.max(largest, stiffness[STRETCH] * travel + Math.abs(statics.loadsOn(index).thermal));
  }
  return 1e-13 * largest;
}

function compressiveStrain(model: Model, forces: readonly (Stressed | undefined)[]): number {
  let [force, rigidity] = [0, 0];
  for (const element of model.live) {
    const compression = forces[element.index]?.compression ?? 0;
    force += compression;
    if (compression > 0) rigidity += element.rigidity;
  }
  return force / rigidity;
}

/** L·√(λN/EI)/π */
function wavesIn(element: Element, factor: number, force: Stressed | undefined): number {
  if (!force) return 0;
  const { stiffness, length, fieldCount } = element;
  const weakest = Math.min(stiffness[ACROSS_Y], fieldCount > ACROSS_Z ? stiffness[ACROSS_Z] : Infinity);
  return Math.sqrt((factor * force.compression) / (length * weakest)) / Math.PI;
}
