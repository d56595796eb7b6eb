import type { Task } from '../task';
import { areaOf, removable, without } from '../variables';
import { costOf, isBetter, isSafe, type Search, type Trial } from './search';
import type { Sizer } from './sizer';

/** Shares of the largest area (or of the mean at the start) below which members are tried for removal, the boldest first. */
const THIN = [1e-3, 1e-5];
/** Removing thin members may shift the goal and the limits by this much before the rest is sized again. */
const NEGLIGIBLE = 0.02;
const MOST_PROBES = 200;
const PROBE_WORK = 5e6;
/** A design without its thin members may be worse by this share: they were never going to be built. */
const TIDINESS = 1e-5;

/** Drops the members that have all but vanished and sizes the rest again. Thin braces that a limit needs stay. */
export function dropThinMembers(search: Search, sizer: Sizer, from: Trial): Trial {
  let trial = from;
  for (let level = 0; level < THIN.length && isSafe(trial) && !search.isOver();) {
    const task = withoutThin(search, sizer, trial, THIN[level]);
    if (!task) break;
    const next = search.descend(task, sizer, trial.structure);
    if (isBetter(next, trial, -TIDINESS)) trial = next;
    else level++;
  }
  return trial;
}

/** Tries all the thin variables at once, and halves any batch whose loss would be felt. */
function withoutThin(search: Search, sizer: Sizer, trial: Trial, share: number): Task | undefined {
  const { structure, problem } = trial;
  const worst = costOf(problem.task, trial) + NEGLIGIBLE * trial.goal;
  const area = (variable: number): number => areaOf(problem.task, structure, variable);
  const largest = structure.members.reduce((most, member) => Math.max(most, member.area), 0);
  const thin = removable(problem.task).filter(
    (variable) => area(variable) <= share * Math.max(largest, problem.areaScale),
  );
  const batches = thin.length > 0 ? [thin.sort((a, b) => area(a) - area(b))] : [];
  const allowance = search.work + PROBE_WORK;
  let reduced: Task | undefined;
  for (const [probe, batch] of batches.entries()) {
    if (probe >= MOST_PROBES || search.work > allowance || search.isOver()) break;
    const task = without(reduced ?? problem.task, batch);
    const after = task && search.judge(task, sizer, structure);
    if (after && after.violation <= NEGLIGIBLE && costOf(problem.task, after) <= worst) reduced = task;
    else if (batch.length > 1)
      batches.push(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
  }
  return reduced;
}
