import { diagonalOf } from '../../linalg/sparse/symmetric';
import { sum } from '../../linalg/vector';
import { STRETCH, TWIST, type Element, type Measures } from '../members/element';
import { massForm, nodalMassesOf, type Form, type MassMatrix } from '../members/forms';
import { gather } from '../members/member-ends';
import { assemble, type MatrixRecipe } from '../model/assembly';
import type { Model } from '../model/model';
import { extentOf } from '../model/shape';
import type { Analysis } from '../statics/analysis';
import type { FreeMotions } from '../statics/free-motions';
import { findFreeMotions } from '../statics/kinematics';
import { lowestEigenpairs, modeOf, type Mode } from './eigenmodes';
import { withEnoughPieces } from './subdivision';

/** The mass matrix of a structure, and what goes with it. */
export interface Inertia extends MatrixRecipe {
  /** Free motions that carry no mass. They are held. */
  massless: FreeMotions;
  /** With the rates of the element's measures, the rate of its form. */
  formOf(element: Element, rates?: Measures): Form;
}

/** ω², for a frequency in Hz. */
export function eigenvalueOf(frequency: number): number {
  return (2 * Math.PI * frequency) ** 2;
}

export function inertiaOf(analysis: Analysis, kind: MassMatrix): Inertia {
  const { model } = analysis;
  const nodal = nodalMassesOf(model.structure);
  const hasMass = (element: Element): boolean => element.mass > 0;
  const massless = analysis.isMechanism
    ? findFreeMotions(model, { swing: hasMass, shift: hasMass, anchors: nodal })
    : analysis.freeMotions;
  const spinning = spinningMembers(model, massless);
  return {
    massless,
    nodal,
    formOf(element, rates) {
      const { mass, twistMass } = rates ?? element;
      // A member that can spin about its axis would otherwise have the frequency 0.
      return massForm({ mass, twistMass: spinning.has(element.index) ? 0 : twistMass }, kind);
    },
  };
}

/** The lowest natural frequencies in Hz, repeats included. A free motion that carries mass has frequency 0. */
export function vibrationModes(
  analysis: Analysis,
  kind: MassMatrix,
  count: number,
  accurate = count,
): Mode[] {
  const { model } = analysis;
  const stranded = strandedMasses(model, count);
  const wanted = count - stranded.length;
  if (wanted < 1) return stranded;
  const inertia = inertiaOf(analysis, kind);
  const { held } = inertia.massless;
  const freeCount = analysis.freeMotions.held.length - held.length;

  const solve = (pieces: Uint8Array): Mode[] => {
    const mesh = model.mesh.subdivided({ pieces, allFields: true });
    const isPlain = mesh === model.mesh && inertia.massless === analysis.freeMotions;
    const stiffness = isPlain ? analysis.matrix : analysis.stiffness(mesh, held);
    const mass = assemble(mesh, model.live, inertia, held);
    let shift = 0;
    if (freeCount > 0) {
      // With every free motion held, the lowest ω² is at most the first that is not zero.
      const all = analysis.freeMotions.held;
      const [lowest] = lowestEigenpairs(
        analysis.stiffness(mesh, all),
        assemble(mesh, model.live, inertia, all),
        1,
      );
      shift = -(lowest?.value ?? (sum(diagonalOf(stiffness)) / sum(diagonalOf(mass)) || 1));
    }
    return lowestEigenpairs(stiffness, mass, wanted, shift, isPlain ? analysis.factor : undefined).map(
      ({ value, vector }, rank) =>
        modeOf(
          model,
          mesh,
          rank < freeCount ? 0 : Math.sqrt(value) / (2 * Math.PI),
          model.freedoms.expand(vector),
        ),
    );
  };
  return [...stranded, ...withEnoughPieces(model, solve, wavesIn, accurate)];
}

/** A mass that no member reaches is free to drift. */
function strandedMasses(model: Model, most: number): Mode[] {
  const { freedoms } = model;
  const modes: Mode[] = [];
  for (const { place } of nodalMassesOf(model.structure)) {
    if (modes.length >= most || !freedoms.isLoose(place)) continue;
    const motion = new Float64Array(freedoms.places);
    motion.set(freedoms.direction(place) ?? [], place - (place % 3));
    modes.push(modeOf(model, model.mesh, 0, motion));
  }
  return modes;
}

function spinningMembers(model: Model, massless: FreeMotions): Set<number> {
  if (massless.held.length === 0) return new Set();
  const motion = model.freedoms.expand(massless.typical());
  const noise = 1e-7 * extentOf(model, motion);
  const spins = (element: Element): boolean => Math.abs(gather(element, motion)[TWIST]) > noise;
  return new Set(model.live.filter(spins).map(({ index }) => index));
}

function wavesIn(element: Element, frequency: number): number {
  const omegaSquared = eigenvalueOf(frequency);
  let most = 0;
  for (let field = 0; field < element.fieldCount; field++) {
    const ratio =
      (omegaSquared * (field === TWIST ? element.twistMass : element.mass)) / element.stiffness[field];
    if (ratio < Infinity) most = Math.max(most, ratio ** (field === STRETCH || field === TWIST ? 0.5 : 0.25));
  }
  return most / Math.PI;
}
