import type { Evaluation, Solution } from '../../../optimize/programme';
import {
  scenarioGeneration,
  type ScenarioSettings,
  type ScenarioSolution,
} from '../../../optimize/robust/scenario-generation';
import type { UncertainProgramme } from '../../../optimize/robust/uncertain-programme';
import type { DesignMethod, Monitor, Outcome } from '../../outcome';
import type { SizingProblem } from '../../sizing-problem/sizing-problem';
import { conclude, sizeFromPresent } from '../../sizing/driver';
import { Search, type Trial } from '../../sizing/search';
import type { Sizer } from '../../sizing/sizer';
import { sqpFor } from '../../sizing/sqp';
import type { Task } from '../../task';
import { judgeAsBuilt, roleOf } from './judges';
import { stoppable } from './stoppable';
import { TolerancedProblem, type TolerancedEvaluation } from './toleranced-problem';

/** A design that the driver had to move by more than this share is no longer the method's answer. */
const UNMOVED = 1e-4;
/**
 * A large box has a great many corners that are local maxima within millionths of each other. Leaving this share of
 * each limit unused covers them, where hunting them down would take most of the rounds.
 */
const RESERVE = 1e-4;
const MANY_MEMBERS = 20;
/** A small model gets this many rounds to settle without the reserve. */
const EXACT_ROUNDS = 10;

/** A method for tolerances, as the shared driver of sizing sees it. */
export interface TolerantSizer<Found extends Solution> extends Omit<Sizer, 'solve'> {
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

function reserveFor({ structure }: Task): number {
  return structure.members.length > MANY_MEMBERS ? RESERVE : 0;
}

/** With every limit on a response lowered by the share `reserve`. */
function tightened(toleranced: TolerancedProblem, reserve: number): UncertainProgramme<TolerancedEvaluation> {
  const { lower, upper, set, problem } = toleranced;
  const shifts = problem.rows.map((row) => (roleOf(row) === 'response' ? reserve : 0));
  const shifted = <At extends Evaluation>(at: At | undefined): At | undefined =>
    at && { ...at, constraints: at.constraints.map((value, row) => value + shifts[row]) };
  return {
    lower,
    upper,
    set,
    suspects: (x) => toleranced.suspects(x),
    startsOf: (nominal, row) => toleranced.startsOf(nominal, row),
    evaluate: (x, w, rows) => shifted(toleranced.evaluate(x, w, rows)),
    evaluateFixed: (x, w, rows) => shifted(toleranced.evaluateFixed(x, w, rows)),
  };
}

const scenarioSizer = (monitor: Monitor): Sizer => ({
  epigraph: true,
  judge: judgeAsBuilt(monitor),
  solve(problem, start, controls) {
    const toleranced = TolerancedProblem.of(problem);
    const { seed, options } = problem.task.settings;
    const generate = (reserve: number, from: Float64Array, settings: ScenarioSettings): ScenarioSolution =>
      scenarioGeneration(tightened(toleranced, reserve), from, {
        ...controls,
        tolerance: reserve > 0 ? reserve / 2 : undefined,
        seed,
        add: options.add === 'worst' ? 'worst' : 'all',
        optimiser: sqpFor(start.length),
        ...settings,
      });
    const reserve = reserveFor(problem.task);
    const first = toleranced.peaks.length > 0 ? toleranced.peaks : undefined;
    const isOnTrial = reserve === 0 && options.add !== 'worst';
    let solution = generate(reserve, start, { first, maxIterations: isOnTrial ? EXACT_ROUNDS : undefined });
    if (isOnTrial && solution.ending === 'iteration-limit')
      solution = generate(RESERVE, solution.x, { first: solution.peaks, imposed: solution.governing });
    if (solution.peaks.length > 0) toleranced.peaks = solution.peaks;
    return solution;
  },
});

export const sizeByScenarios: DesignMethod = (task, monitor) =>
  sizeUnderTolerances(task, monitor, { ...scenarioSizer(monitor), isConservative: reserveFor(task) > 0 })
    .outcome;
