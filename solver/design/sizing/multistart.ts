import { seededRandom } from '../../linalg/random';
import type { DesignMethod } from '../outcome';
import type { Task } from '../task';
import { areaOf, removable, without } from '../variables';
import { completed, conclude, examined, sizeFromPresent } from './driver';
import { FDIPA_SDP } from './feasible-directions';
import { hasEigenvalues, hasLocalLimits, semidefiniteWork } from './scope';
import { isBetter, isSafe, Search, type Trial } from './search';
import type { Sizer } from './sizer';
import { SQP } from './sqp';
import { evenStart, randomStart } from './starts';
import { dropThinMembers } from './vanishing';

const MOST_STARTS = 16;
/** What further starts, and then the removal of members, may each spend; see `Search.work`. */
const OPTIONAL_WORK = 1.5e6;
const MOST_REMOVALS = 150;
/** Operations of one FDIPA-SDP iteration up to which it serves as a fallback. */
const AFFORDABLE_FALLBACK = 2e9;
/** A later design has to be better by this share, so that round-off never decides between equals. */
const CLEAR_GAIN = 1e-6;

/** The automatic route for studies that are not convex. */
export const sizeFromManyStarts: DesignMethod = (task, monitor) => {
  const search = new Search(monitor);
  const { trial, method } = bestLocalOptimum(search, task);
  return { ...conclude(search, SQP, task, trial), method };
};

export function bestLocalOptimum(
  search: Search,
  task: Task,
  sizer = SQP,
): { trial?: Trial; method: 'sqp' | 'fdipa-sdp' } {
  const before = search.work;
  const first = sizeFromPresent(search, sizer, task);
  if (!first) return { method: 'sqp' };
  const restarted = search.optional(OPTIONAL_WORK, () =>
    restart(search, sizer, task, first, search.work - before),
  );
  const pruned = search.optional(OPTIONAL_WORK, () => removeMembers(search, sizer, task, restarted));
  const trial = examined(pruned === first ? first : completed(search, sizer, pruned), sizer);
  const mayBeAtKink = sizer === SQP && hasEigenvalues(task) && trial.ending !== 'converged' && isSafe(trial);
  if (!mayBeAtKink || search.isOver() || semidefiniteWork(trial.problem.task) > AFFORDABLE_FALLBACK) {
    return { trial, method: 'sqp' };
  }
  search.phase = 'Sizing at repeated eigenvalues';
  const second = search.descend(trial.problem.task, FDIPA_SDP, trial.structure);
  if (!isBetter(second, trial)) return { trial, method: 'sqp' };
  return { trial: dropThinMembers(search, FDIPA_SDP, second), method: 'fdipa-sdp' };
}

/** Even areas, then seeded random ones: as many starts as the work allows, so fewer on a large model. */
function restart(search: Search, sizer: Sizer, task: Task, first: Trial, workEach: number): Trial {
  const random = seededRandom(task.settings.seed);
  const count = Math.min(MOST_STARTS, Math.floor(OPTIONAL_WORK / workEach));
  let best = first;
  for (let start = 1; start <= count && !search.isOver(); start++) {
    search.phase = `Sizing from start ${start + 1}`;
    const from = start === 1 ? evenStart(task) : randomStart(task, first.problem.areaScale, random);
    const found = search.descend(task, sizer, from);
    const trial = found && dropThinMembers(search, sizer, found);
    if (isBetter(trial, best, CLEAR_GAIN)) best = trial;
  }
  return best;
}

/**
 * A member's stress and buckling limits hold however thin it is, and lapse only when it is gone; so does a
 * displacement limit at a node that it alone reaches. No downhill path leads to such designs. This takes members
 * out one at a time, the thinnest first, always from the best design not yet explored.
 */
function removeMembers(search: Search, sizer: Sizer, task: Task, first: Trial): Trial {
  if (!hasLocalLimits(task) || removable(task).length === 0) return first;
  search.phase = 'Trying designs with fewer members';
  const seen = new Set<string>();
  const untried = (trial: Trial): { trial: Trial; variables: number[] } => {
    const area = (variable: number): number => areaOf(task, trial.structure, variable);
    return { trial, variables: removable(trial.problem.task).sort((a, b) => area(b) - area(a)) };
  };
  // With every member back, a swap of one member for another is in reach too.
  const whole =
    first.problem.task.variables.some(({ max }) => max === 0) && search.descend(task, sizer, evenStart(task));
  const open = (whole ? [first, whole] : [first]).map(untried);
  let best = first;
  for (let runs = 0; open.length > 0 && runs < MOST_REMOVALS && !search.isOver();) {
    const parent = open.reduce((a, b) => (isBetter(b.trial, a.trial, CLEAR_GAIN) ? b : a));
    const variable = parent.variables.pop();
    if (variable === undefined) open.splice(open.indexOf(parent), 1);
    const fewer = variable === undefined ? undefined : without(parent.trial.problem.task, [variable]);
    const key = fewer?.variables.map(({ max }) => Number(max > 0)).join('') ?? '';
    if (!fewer || seen.has(key)) continue;
    seen.add(key);
    const found = search.descend(fewer, sizer, parent.trial.structure);
    if (!found) continue;
    runs++;
    const trial = dropThinMembers(search, sizer, found);
    open.push(untried(trial));
    if (isBetter(trial, best, CLEAR_GAIN)) best = trial;
  }
  return best;
}
