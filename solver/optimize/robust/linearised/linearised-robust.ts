import { distanceBetween, dot } from '../../../linalg/vector';
import { sqp } from '../../constrained/sqp';
import { undefinedStart } from '../../endings';
import type { Controls, Solution } from '../../programme';
import { multipliersByRow } from '../scenario-programme';
import type { UncertainProgramme } from '../uncertain-programme';
import { boxAxes, counterpart, type Cut, type Form } from './counterpart';
import { Tangents, type Sensitivities } from './tangents';

export interface LinearisedSettings extends Controls {
  sensitivities?: Sensitivities;
  form?: Form;
  /** For the form `cuts`: the maximiser of cᵀw over some other convex set, such as the ball of a q-norm. */
  support?(c: Float64Array): Float64Array;
}

/** A constraint to first order in w. */
export interface Margin extends Cut {
  nominal: number;
  c: Float64Array;
  /** nominal + cᵀw, at the maximiser w. */
  value: number;
}

const TOLERANCE = 1e-8;
const MOST_ROUNDS = 100;
/** Constraints this near their limits at the start have their margins from the first round. */
const NEAR = -0.3;

function tangentsAt(
  programme: UncertainProgramme,
  x: Float64Array,
  how: Sensitivities = 'fewer',
): Tangents | undefined {
  const at = programme.evaluate(x, programme.set.centre());
  return at && new Tangents(programme, x, at, how);
}

/** Of every constraint. Undefined where the functions do not exist. */
export function marginsAt(
  programme: UncertainProgramme,
  x: Float64Array,
  { sensitivities, support = (c) => programme.set.support(c) }: LinearisedSettings = {},
): Margin[] | undefined {
  const tangents = tangentsAt(programme, x, sensitivities);
  return tangents?.slopesOf([...tangents.at.constraints.keys()]).map((c, row) => {
    const [nominal, w] = [tangents.at.constraints[row], support(c)];
    return { row, nominal, c, w, value: nominal + dot(c, w) };
  });
}

/**
 * The approximate robust counterpart of Diehl, Bock and Kostina: each constraint becomes g(x, 0) + ‖∂g/∂w‖* ≤ 0.
 * It is exact where g is linear in w, and may err either way elsewhere. `violation` is that of the counterpart.
 */
export function linearisedRobust(
  programme: UncertainProgramme,
  start: Float64Array,
  settings: LinearisedSettings = {},
): Solution {
  const { form = 'norms', tolerance = TOLERANCE, maxIterations = MOST_ROUNDS, sensitivities } = settings;
  const axes = boxAxes(programme.set);
  const isSame = (a: Cut, b: Cut): boolean =>
    a.row === b.row &&
    (form === 'slacks' ||
      (form === 'cuts' ? distanceBetween(a.w, b.w) === 0 : axes.every((k) => a.w[k] === b.w[k])));
  const n = start.length;
  let x = start;
  let margins = marginsAt(programme, x, settings);
  if (!margins) return undefinedStart(x);
  const cuts: Cut[] = margins.filter(({ value }) => value > NEAR);
  let iterations = 0;

  for (let round = 1; ; round++) {
    const before: Margin[] = margins;
    const slacks =
      form === 'slacks' ? cuts.flatMap(({ row }) => axes.map((k) => Math.abs(before[row].c[k]))) : [];
    const smooth = counterpart(
      programme,
      (point) => tangentsAt(programme, point, sensitivities),
      [...cuts],
      form,
    );
    const solution = sqp(smooth, Float64Array.from([...x, ...slacks]), {
      onIterate: (iterate) =>
        settings.onIterate?.({
          ...iterate,
          x: iterate.x.subarray(0, n),
          iteration: iterations++,
          violation: Infinity,
        }),
    });
    x = solution.x.slice(0, n);
    margins = marginsAt(programme, x, settings);
    if (!margins) return undefinedStart(x);
    const added = margins.filter(
      (margin) => margin.value > tolerance && !cuts.some((cut) => isSame(cut, margin)),
    );
    const isOver = solution.ending === 'stopped' || solution.ending === 'infeasible' || added.length === 0;
    if (isOver || round >= maxIterations) {
      const rows = [...margins, ...cuts].map(({ row }) => row);
      return {
        ending: isOver ? solution.ending : 'iteration-limit',
        x,
        objective: solution.objective,
        violation: margins.reduce((most, { value }) => Math.max(most, value), 0),
        multipliers: multipliersByRow(margins.length, rows, solution.multipliers),
        iterations,
      };
    }
    cuts.push(...added);
  }
}
