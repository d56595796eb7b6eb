import { factorSparse } from '../../linalg/sparse/factor';
import { diagonalOf } from '../../linalg/sparse/symmetric';
import { STRETCH, TWIST, type Element } from '../members/element';
import { stiffnessForm, sumOfForms, type Form, type NodalDiagonal } from '../members/forms';
import { gather, strainEnergy } from '../members/member-ends';
import { assemble, type MatrixRecipe } from '../model/assembly';
import type { Model } from '../model/model';
import { FreeMotions, softestMotion } from './free-motions';

/** A motion is free if its squared strains are below this share of its squared size. */
const NO_STRAIN = 1e-17;
/** Tried in turn: the first settles nearly every structure, and the others the very slender ones. */
const PIVOT_TOLERANCES = [1e-10, 1e-13, 1e-15];

/** What else, besides strain, keeps a motion from counting as free. */
export interface Restraint {
  /** The member may not swing. */
  swing?(element: Element): boolean;
  /** The middle of the member may not move. */
  shift?(element: Element): boolean;
  /** These places of the nodes may not move. */
  anchors?: NodalDiagonal;
}

const SWING = { size: 2, values: Float64Array.of(1, -1, -1, 1) };
const SHIFT = { size: 2, values: Float64Array.of(1, 1, 1, 1) };

/** Finds the free motions from the geometry alone, with every member equally stiff. */
export function findFreeMotions(model: Model, restraint: Restraint = {}): FreeMotions {
  const even = new EvenStructure(model, restraint);
  const matrix = assemble(model.mesh, model.live, even);
  const diagonal = diagonalOf(matrix);
  const untouched = [...diagonal.keys()].filter((i) => diagonal[i] <= NO_STRAIN * even.surroundings[i]);

  const holdUntilFirm = (tolerance: number): FreeMotions => {
    const factor = factorSparse(assemble(model.mesh, model.live, even, untouched), { tolerance });
    for (const held = [...untouched]; ; factor.refactor(assemble(model.mesh, model.live, even, held))) {
      const { motion } = softestMotion(factor, even.surroundings);
      if (!even.isFree(motion)) return new FreeMotions(model, matrix, factor);
      const sizes = motion.map((value, i) => value * value * even.surroundings[i]);
      held.push(sizes.reduce((largest, size, i) => (size > sizes[largest] ? i : largest), 0));
    }
  };

  let motions = holdUntilFirm(PIVOT_TOLERANCES[0]);
  for (const tolerance of PIVOT_TOLERANCES.slice(1)) {
    if (motions.held.length === untouched.length || even.isFree(motions.typical())) break;
    motions = holdUntilFirm(tolerance);
  }
  return motions;
}

class EvenStructure implements MatrixRecipe {
  readonly nodal: NodalDiagonal;
  readonly surroundings: Float64Array;

  constructor(
    private readonly model: Model,
    private readonly restraint: Restraint,
  ) {
    const grounded = [...model.springs, ...(restraint.anchors ?? [])];
    this.nodal = grounded.map(({ place }) => ({ place, value: model.reachOf(place) ** 2 }));
    this.surroundings = model.surroundings(evenStiffness, this.nodal);
  }

  formOf = (element: Element): Form =>
    sumOfForms(stiffnessForm({ stiffness: evenStiffness(element) }), (field) => [
      { factor: this.swingWeight(element, field), matrix: SWING },
      { factor: this.shiftWeight(element, field), matrix: SHIFT },
    ]);

  isFree(unknowns: Float64Array): boolean {
    const motion = this.model.freedoms.expand(unknowns);
    let energy = this.nodal.reduce((sum, { place, value }) => sum + value * motion[place] ** 2, 0);
    for (const element of this.model.live) {
      const c = gather(element, motion);
      energy += strainEnergy(evenStiffness(element), c);
      for (let field = 0; field < element.fieldCount; field++) {
        energy += this.swingWeight(element, field) * (c[field] - c[6 + field]) ** 2;
        energy += this.shiftWeight(element, field) * (c[field] + c[6 + field]) ** 2;
      }
    }
    return (
      energy < NO_STRAIN * unknowns.reduce((sum, value, i) => sum + this.surroundings[i] * value ** 2, 0)
    );
  }

  private swingWeight(element: Element, field: number): number {
    return field !== STRETCH && field !== TWIST && this.restraint.swing?.(element) ? 1 : 0;
  }

  private shiftWeight(element: Element, field: number): number {
    return field !== TWIST && this.restraint.shift?.(element) ? 1 : 0;
  }
}

function evenStiffness({ stiffness, fieldCount }: Element): number[] {
  return stiffness.map((value, field) => (value > 0 && field < fieldCount ? 1 : 0));
}
