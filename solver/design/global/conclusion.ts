import type { Monitor, Outcome } from '../outcome';
import { conclude, sizeFromPresent } from '../sizing/driver';
import { isBetter, Search, type Trial } from '../sizing/search';
import { SAFE } from '../sizing/sizer';
import { SQP } from '../sizing/sqp';
import { withAreas } from '../sizing/starts';
import { areaOf, removable, without } from '../sizing/vanishing';
import type { Task } from '../task';
import type { Found } from './incumbent';

/** See `Search.work`. */
const FINISHING_WORK = 3e5;

/** A descent from the task's own design. Members drawn with no area are first left out, and then given their chance. */
export function fromPresent(search: Search, task: Task): Trial | undefined {
  const asDrawn = asGiven(search, task);
  const whole = sizeFromPresent(search, SQP, task);
  return isBetter(asDrawn, whole) ? asDrawn : whole;
}

/** A descent without the members that the task's own design leaves out; undefined if it leaves none out. */
export function asGiven(search: Search, task: Task): Trial | undefined {
  const gone = removable(task).filter((variable) => areaOf(task, task.structure, variable) === 0);
  const kept = gone.length > 0 ? without(task, gone) : undefined;
  return kept && search.descend(kept, SQP, task.structure);
}

/** The monitor of a second stage, whose iterations count on from the first's. */
export function continuing(monitor: Monitor, { iterations }: Search): Monitor {
  return {
    shouldStop: () => monitor.shouldStop(),
    report: (step) => monitor.report({ ...step, iteration: iterations + step.iteration }),
  };
}

/** A design with its governing limits, under its bound. Stop does not cut this short: it takes a step or two. */
export function outcomeOf(task: Task, best: Found, bound: number, iterations: number): Outcome {
  const search = new Search({ report: () => undefined, shouldStop: () => false });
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
