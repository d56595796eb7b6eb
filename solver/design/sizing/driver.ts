import { seededRandom } from '../../linalg/random';
import { firstOrderGain } from '../../optimize/constrained/sqp';
import { limitsInWords, missInWords } from '../limit-words';
import type { DesignMethod, Outcome } from '../outcome';
import type { Task } from '../task';
import { conflictingLimits } from './conflict';
import { governingLimits } from './governing';
import { isBetter, isSafe, Search, type Trial, withTightBound } from './search';
import type { Sizer } from './sizer';
import { LARGEST_DENSE, SQP } from './sqp';
import { evenStart, randomStart } from './starts';
import { dropThinMembers } from './vanishing';

/** A design that one more step would better by less than this share is a local optimum. */
const NO_GAIN = 1e-5;
/** A share of the mean area at the start. */
const SHRUNK = 0.1;

/** Makes a design method of a local one: it gains a start, vanishing members, governing limits and conflicts. */
export function sizeWith(sizer: Sizer): DesignMethod {
  return (task, monitor) => {
    const search = new Search(monitor);
    return conclude(search, sizer, task, sizeFromPresent(search, sizer, task));
  };
}

/** From the present areas or, if those lead to no safe design, from even ones. */
export function sizeFromPresent(search: Search, sizer: Sizer, task: Task): Trial | undefined {
  let trial = search.descend(task, sizer, task.structure);
  if (!isSafe(trial) && !search.isOver()) {
    const second = search.descend(task, sizer, evenStart(task));
    if (isBetter(second, trial)) trial = second;
  }
  if (!trial && task.moves.length > 0) {
    // Bars drawn in line are a mechanism only until their nodes move.
    trial = search.descend(task, sizer, randomStart(task, NaN, seededRandom(task.settings.seed)));
  }
  if (trial && hasShrunk(trial) && !search.isOver()) {
    // The floor was set by a start far too heavy, and may be holding areas up.
    const again = search.descend(task, sizer, trial.structure);
    if (isBetter(again, trial)) trial = again;
  }
  return trial && dropThinMembers(search, sizer, trial);
}

function hasShrunk({ structure, problem }: Trial): boolean {
  return structure.members.every(({ area }) => area < SHRUNK * problem.areaScale);
}

/** Takes a trial that was cut short for want of work, not by Stop, to its end. */
export function completed(search: Search, sizer: Sizer, trial: Trial): Trial {
  if (search.isOver()) return trial;
  const rest =
    trial.ending === 'stopped' ? search.descend(trial.problem.task, sizer, trial.structure) : undefined;
  return dropThinMembers(search, sizer, isBetter(rest, trial, -NO_GAIN) ? rest : trial);
}

/** The trial as `converged` where a method gave up at a point that an independent first-order test accepts. */
export function examined(trial: Trial, sizer: Sizer): Trial {
  const { problem, ending, multipliers } = trial;
  if (ending === 'stopped' || !isSafe(trial)) return trial;
  if (ending === 'converged' && multipliers.length === problem.rows.length) return trial;
  const isTestable = !sizer.judge && !problem.task.uncertainty.loads && trial.x.length <= LARGEST_DENSE;
  if (!isTestable) return ending === 'stalled' ? { ...trial, ending: 'converged' } : trial;
  const x = withTightBound(problem, trial.x);
  const test = x && problem.quickly((programme) => firstOrderGain(programme, x));
  if (!test) return trial;
  return { ...trial, multipliers: test.multipliers, ending: test.gain <= NO_GAIN ? 'converged' : ending };
}

/** What to tell the engineer of the best trial. Where it is not safe, `tester` looks for the limits that conflict. */
export function conclude(
  search: Search,
  sizer: Sizer,
  task: Task,
  best: Trial | undefined,
  tester = sizer.judge || task.uncertainty.loads ? sizer : SQP,
): Outcome {
  if (!best) {
    const reason =
      'The structure is a mechanism whatever its areas: a load, a mass or a compressed member is free to move. Add members or supports.';
    return { ending: 'infeasible', iterations: search.iterations, reason };
  }
  if (isSafe(best)) {
    const trial = examined(best, sizer);
    return {
      ending: trial.ending === 'converged' ? 'local-optimum' : 'feasible',
      design: { structure: trial.structure },
      governing:
        sizer.governing?.(trial) ?? trial.problem.quickly((programme) => governingLimits(trial, programme)),
      iterations: search.iterations,
    };
  }
  if (search.wasStopped)
    return {
      ending: 'failed',
      iterations: search.iterations,
      reason: 'Stopped before any design met every limit.',
    };

  search.phase = 'Finding the limits that conflict';
  const check = search.descend(task, tester, best.structure);
  if (isSafe(check)) {
    const reason =
      'This method found no design that meets every limit, but there is one: try the automatic choice.';
    return { ending: 'failed', iterations: search.iterations, reason };
  }
  const conflict = conflictingLimits(search, tester, task, best);
  const reason = conflictInWords(
    conflict,
    Math.min(best.violation, check?.violation ?? Infinity),
    !search.wasStopped,
  );
  return { ending: 'infeasible', iterations: search.iterations, conflict, reason };
}

function conflictInWords(
  conflict: NonNullable<Outcome['conflict']>,
  miss: number,
  isMinimal: boolean,
): string {
  const names = limitsInWords(conflict);
  const finding =
    conflict.length === 1
      ? `No design was found that meets the ${names} limit, at any size.`
      : `No design was found that meets the ${names} limits together${isMinimal ? '; without any one of them, the rest of these can be met' : ''}.`;
  const nearest = `The nearest design misses a limit by ${missInWords(miss)}.`;
  return `${finding} ${nearest} A local search found this: it is not a proof.`;
}
