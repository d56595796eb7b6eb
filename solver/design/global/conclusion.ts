import { silent } from '../monitors';
import type { Outcome } from '../outcome';
import { conclude } from '../sizing/driver';
import { Search } from '../sizing/search';
import { SAFE } from '../sizing/sizer';
import { SQP } from '../sizing/sqp';
import type { Task } from '../task';
import { removable, withAreas, without } from '../variables';
import type { Found } from './incumbent';

/** See `Search.work`. */
const FINISHING_WORK = 3e5;

/** A design with its governing limits, under its bound. Stop does not cut this short: it takes a step or two. */
export function outcomeOf(task: Task, best: Found, bound: number, iterations: number): Outcome {
  const search = new Search(silent());
  const structure = withAreas(task, (variable) => best.areas[variable]);
  const gone = removable(task).filter((variable) => best.areas[variable] === 0);
  const kept = without(task, gone) ?? task;
  const trial = search.optional(FINISHING_WORK, () => search.descend(kept, SQP, structure));
  const isAsGood = trial && trial.violation <= SAFE && trial.goal <= best.goal * (1 + SAFE);
  const outcome: Outcome = isAsGood
    ? conclude(search, SQP, task, trial)
    : { ending: 'feasible', design: { structure }, iterations };
  const isProved = best.goal - bound <= task.settings.gap * best.goal;
  return { ...outcome, ending: isProved ? 'optimal' : outcome.ending, bound: bound || undefined, iterations };
}
