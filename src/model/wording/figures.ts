import { objectiveQuantity } from '../edits/convert-results';
import type { Answer, Check, Result, Study } from '../schema';
import type { Quantity, Wording } from '../units';
import { norm } from '../vector';
import { GOAL_WORDS } from './study';
import { unitForceOf } from '../loads/node-loads';
import { worstUtilisation } from '../results/scenarios';
import { formatUtilisation, hasFigures } from './verdict';

export interface Figure {
  label: string;
  quantity: Quantity;
  value: number | undefined;
  /** Which state of the structure the figure belongs to, where there is more than one. */
  basis?: 'nominal' | 'worst case' | 'plastic forces';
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

/** A force where the patterns all have one size, and otherwise a factor on them. */
function robustnessOf({ result: { robustness }, asked }: Answer): Figure {
  const force = asked.uncertainty?.loads && unitForceOf(asked.uncertainty.loads);
  return {
    label: 'Robustness',
    quantity: force ? 'force' : 'ratio',
    value: robustness && robustness * (force ?? 1),
  };
}

/** The check searches for the worst buckling factor only where there is a limit on it. */
function stabilityBasis({ result, asked }: Answer): Figure['basis'] {
  if (result.check.theory === 'plastic') return 'plastic forces';
  if (result.worstCases && asked.limits?.stability) return 'worst case';
  return asked.uncertainty && 'nominal';
}

export function objectiveOf(study: Study): Omit<Figure, 'value'> {
  if (study.goal === 'max-robustness' && objectiveQuantity(study) === 'ratio')
    return { label: 'Factor on the uncertain loads', quantity: 'ratio' };
  const label = study.jointCost
    ? `${GOAL_WORDS[study.goal].objective} with joint cost`
    : GOAL_WORDS[study.goal].objective;
  return { label, quantity: objectiveQuantity(study) };
}

/** The same rows in the same order for every result, so that results can stand side by side. */
export function figuresOf(saved: Answer, dimension: number): Figure[] {
  const { result, asked } = saved;
  const [tension, compression] = axialExtremes(result);
  const members = Object.values(result.members).filter(({ area }) => area > 0).length;
  const figures: Figure[] = [
    { label: 'Volume', quantity: 'volume', value: result.volume },
    { label: 'Mass', quantity: 'weight', value: result.weight || undefined },
    { label: 'Members', quantity: 'ratio', value: members },
    {
      label: 'Compliance',
      quantity: 'energy',
      value: result.compliance,
      basis: asked.uncertainty && 'worst case',
    },
    robustnessOf(saved),
    {
      label: 'Buckling factor',
      quantity: 'ratio',
      value: result.stability,
      basis: stabilityBasis(saved),
    },
  ];
  const responses: Figure[] = [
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
  figures.push(
    ...responses.map((figure): Figure => ({
      ...figure,
      basis: asked.uncertainty && 'nominal',
    })),
  );
  return hasFigures(result) ? figures : figures.map((figure) => ({ ...figure, value: undefined }));
}

/** By how much a figure differs from the first of its row. */
export function changeOf({ value, quantity }: Figure, first: Figure): string {
  if (value === undefined || !first.value || quantity !== first.quantity) return '';
  const percent = 100 * (value / first.value - 1);
  return Math.abs(percent) < 0.05 ? '' : `${percent > 0 ? '+' : '−'}${Math.abs(percent).toFixed(1)}%`;
}

/** The one figure that a result is known by. */
export function headlineOf(saved: Answer, dimension: number): Figure {
  const { result, asked } = saved;
  if (asked.goal !== 'analyse')
    return { ...objectiveOf(asked), value: hasFigures(result) ? result.objective : undefined };
  if (asked.uncertainty)
    return { label: 'Worst-case utilisation', quantity: 'percent', value: worstUtilisation(saved) };
  return {
    label: 'Largest displacement',
    quantity: 'displacement',
    value: largestDisplacement(result, dimension),
  };
}

/** How a plastic design fares elastically, as labels with their figures. */
export function elasticRows(
  { stressUtilisation, stability, incompatibility }: NonNullable<Check['elastic']>,
  units: Wording,
): [label: string, text: string | undefined][] {
  return [
    ['Stress utilisation', formatUtilisation(stressUtilisation)],
    [
      'Buckling factor, elastic forces',
      stability === undefined ? undefined : units.number(stability, 'ratio'),
    ],
    ['Incompatibility', incompatibility < 1e-4 ? '< 0.01%' : units.format(incompatibility, 'percent', 2)],
  ];
}
