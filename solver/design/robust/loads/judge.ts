import { unlessUnconfirmed } from '../../../mechanics/modes/eigenmodes';
import type { Judge } from '../../sizing/sizer';
import { loadingsOf } from '../../sizing-problem/scenario';
import type { SizingEvaluation } from '../../sizing-problem/sizing-problem';
import type { Task, Uncertainty } from '../../task';
import { worstCompliance } from './compliance';
import { Influence } from './influence';
import type { Loaded } from './place';
import { placesOf, robustnessOf } from './search';

const FAR_FROM_LIMIT = 0.7;
const NO_LOADS = { set: 'ellipsoid', size: 0, patterns: [] } as const;

/** Where robustness is the goal the size is an unknown, and the limits need only hold with none. */
export function loadsOf({
  goal,
  uncertainty: { loads = NO_LOADS },
}: Task): NonNullable<Uncertainty['loads']> {
  return goal === 'max-robustness' ? { ...loads, size: 0 } : loads;
}

export function loadedAt({ problem, state }: SizingEvaluation, rounding?: number): Loaded {
  return {
    statics: state.statics,
    influence: new Influence(state.analysis, loadsOf(problem.task)),
    rounding,
    floor: FAR_FROM_LIMIT,
  };
}

/** The largest compliance of any case under any uncertain load. */
export function worstComplianceOf(task: Task, { influence, statics }: Loaded): number {
  const { size } = loadsOf(task);
  return Math.max(...loadingsOf(task).cases.map((k) => worstCompliance(influence, statics[k], size).value));
}

/** Judges a design by every limit at its own worst load. */
export const judgeWorstCase: Judge = (problem, x) =>
  unlessUnconfirmed(() => {
    const { task } = problem;
    const at = problem.evaluate(x);
    if (!at) return undefined;
    const design = loadedAt(at);
    const { size } = loadsOf(task);
    if ((size > 0 || task.goal === 'max-robustness') && design.influence.drivesMechanism) return undefined;
    let [excess, violation] = [-1, 0];
    problem.rows.forEach(({ kind }, row) => {
      if (kind === 'volume' || kind === 'order') violation = Math.max(violation, at.constraints[row]);
      else if (kind === 'frequency') excess = Math.max(excess, at.constraints[row]);
    });
    const places = placesOf(task, at.state.drawn);
    for (const place of places) excess = Math.max(excess, place.worst(design, size).utilisation - 1);
    let { goal } = at;
    if (task.goal === 'min-compliance') goal = worstComplianceOf(task, design);
    if (task.goal === 'max-robustness') goal = robustnessOf(design, places);
    return Number.isNaN(goal + excess) ? undefined : { goal, excess, violation: Math.max(violation, excess) };
  });
