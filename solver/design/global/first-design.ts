import { sizeFromPresent } from '../sizing/driver';
import type { Search } from '../sizing/search';
import { isBetter, type Trial } from '../sizing/search';
import { SQP } from '../sizing/sqp';
import type { Task } from '../task';
import { areaOf, removable, without } from '../variables';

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
