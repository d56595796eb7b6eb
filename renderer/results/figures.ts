import { loadSizeQuantity, objectiveQuantity } from '../../src/model/edits/convert-results';
import type { Result, SavedResult, Study } from '../../src/model/schema';
import type { Quantity } from '../../src/model/units';
import { norm } from '../../src/model/vector';
import { GOAL_WORDS } from '../studies/words';
import { hasDesign } from './kept-results';

export interface Figure {
  label: string;
  quantity: Quantity;
  value: number | undefined;
}

/** Forces below this share of the largest are round-off. */
const NOISE = 1e-9;

function largest(values: readonly number[]): number | undefined {
  return values.length > 0 ? values.reduce((a, b) => Math.max(a, b)) : undefined;
}

function largestDisplacement({ cases }: Result, dimension: number): number | undefined {
  const motions = Object.values(cases).flatMap(({ displacements, beams = {} }) => [
    ...Object.values(displacements),
    ...Object.values(beams).flatMap(({ deflection }) => deflection),
  ]);
  return largest(motions.map((motion) => norm(motion.slice(0, dimension))));
}

function axialExtremes({ cases }: Result): [tension?: number, compression?: number] {
  const forces = Object.values(cases).flatMap(({ axial, beams = {} }) => [
    ...Object.values(axial),
    ...Object.values(beams).flatMap((beam) => beam.axial),
  ]);
  const noise = NOISE * (largest(forces.map(Math.abs)) ?? 0);
  const toward = (sign: number): number | undefined =>
    largest(forces.map((force) => sign * force).filter((force) => force > noise));
  return [toward(1), toward(-1)];
}

function largestMoment({ cases }: Result): number | undefined {
  const beams = Object.values(cases).flatMap(({ beams = {} }) => Object.values(beams));
  return largest(beams.flatMap(({ momentZ, momentY = [] }) => [...momentZ, ...momentY].map(Math.abs)));
}

export function objectiveOf(study: Study): Omit<Figure, 'value'> {
  const label = study.jointCost
    ? `${GOAL_WORDS[study.goal].objective} with joint cost`
    : GOAL_WORDS[study.goal].objective;
  return { label, quantity: objectiveQuantity(study) };
}

/** The same rows in the same order for every result, so that results can stand side by side. */
export function figuresOf({ result, asked }: SavedResult, dimension: number): Figure[] {
  const [tension, compression] = axialExtremes(result);
  const members = Object.values(result.members).filter(({ area }) => area > 0).length;
  const figures: Figure[] = [
    { label: 'Volume', quantity: 'volume', value: result.volume },
    { label: 'Mass', quantity: 'weight', value: result.weight || undefined },
    { label: 'Members', quantity: 'ratio', value: members },
    { label: 'Compliance', quantity: 'energy', value: result.compliance },
    { label: 'Robustness', quantity: loadSizeQuantity(asked), value: result.robustness },
    { label: 'Buckling factor', quantity: 'ratio', value: result.stability },
    { label: 'First frequency', quantity: 'frequency', value: result.frequencies?.at(0) },
    {
      label: 'Largest displacement',
      quantity: 'displacement',
      value: largestDisplacement(result, dimension),
    },
    { label: 'Largest tension', quantity: 'force', value: tension },
    { label: 'Largest compression', quantity: 'force', value: compression },
    { label: 'Largest moment', quantity: 'moment', value: largestMoment(result) },
  ];
  return hasDesign(result) ? figures : figures.map((figure) => ({ ...figure, value: undefined }));
}

/** The one figure that a result is known by. */
export function headlineOf(saved: SavedResult, dimension: number): Figure {
  const { result, asked } = saved;
  if (asked.goal !== 'analyse')
    return { ...objectiveOf(asked), value: hasDesign(result) ? result.objective : undefined };
  return {
    label: 'Largest displacement',
    quantity: 'displacement',
    value: largestDisplacement(result, dimension),
  };
}
