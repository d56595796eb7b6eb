import type { Solution } from '../../../optimize/programme';
import type { DesignMethod, Monitor, Outcome } from '../../outcome';
import type { SizingProblem } from '../../sizing-problem/sizing-problem';
import { conclude, sizeFromPresent } from '../../sizing/driver';
import { Search, type Trial } from '../../sizing/search';
import type { Sizer } from '../../sizing/sizer';
import type { Task } from '../../task';
import { judgeAsBuilt } from './judges';
import { reserveFor, scenarioSizer } from './scenario-sizer';
import { stoppable } from './stoppable';

/** A design that the driver had to move by more than this share is no longer the method's answer. */
const UNMOVED = 1e-4;

/** A method for tolerances, as the shared driver of sizing sees it. */
interface TolerantSizer<Found extends Solution> extends Omit<Sizer, 'solve'> {
  solve(...given: Parameters<Sizer['solve']>): Found;
}

export interface Sized<Found> {
  outcome: Outcome;
  trial?: Trial;
  /** The run that the design comes from, unless the driver fell back on another design. */
  found?: Found;
}

/** By default a design is judged by its true worst case. A local optimum needs a run that converged on it. */
export function sizeUnderTolerances<Found extends Solution>(
  task: Task,
  monitor: Monitor,
  sizer: TolerantSizer<Found>,
): Sized<Found> {
  const runs = new WeakMap<SizingProblem, Found>();
  const recorded = stoppable(monitor, {
    epigraph: true,
    judge: judgeAsBuilt(monitor),
    ...sizer,
    solve(problem, start, controls) {
      const found = sizer.solve(problem, start, controls);
      runs.set(problem, found);
      return found;
    },
  });
  const search = new Search(monitor);
  const trial = sizeFromPresent(search, recorded, task);
  const outcome = conclude(search, recorded, task, trial, stoppable(monitor, scenarioSizer(monitor)));
  if (!trial) {
    const reason =
      'The structure is a mechanism, as drawn or somewhere within its uncertainty, whatever its areas. Add members or supports.';
    return { outcome: { ...outcome, reason } };
  }
  const run = runs.get(trial.problem);
  const isOwn = run?.x.every((value, i) => Math.abs(value - trial.x[i]) <= UNMOVED * Math.abs(value));
  const found = isOwn ? run : undefined;
  const hasSettled =
    found?.ending === 'converged' || found?.ending === 'stalled' || (!run && trial.x.length === 0);
  if (outcome.ending === 'local-optimum' && !hasSettled) outcome.ending = 'feasible';
  return { outcome, trial, found };
}

export const sizeByScenarios: DesignMethod = (task, monitor) =>
  sizeUnderTolerances(task, monitor, { ...scenarioSizer(monitor), isConservative: reserveFor(task) > 0 })
    .outcome;
