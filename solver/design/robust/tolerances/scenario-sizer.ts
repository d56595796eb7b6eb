import type { Evaluation } from '../../../optimize/programme';
import {
  scenarioGeneration,
  type ScenarioSettings,
  type ScenarioSolution,
} from '../../../optimize/robust/scenario-generation';
import type { UncertainProgramme } from '../../../optimize/robust/uncertain-programme';
import type { Monitor } from '../../outcome';
import type { Sizer } from '../../sizing/sizer';
import { sqpFor } from '../../sizing/sqp';
import type { Task } from '../../task';
import { judgeAsBuilt, roleOf } from './judges';
import { TolerancedProblem, type TolerancedEvaluation } from './toleranced-problem';

/**
 * A large box has a great many corners that are local maxima within millionths of each other. Leaving this share of
 * each limit unused covers them, where hunting them down would take most of the rounds.
 */
const RESERVE = 1e-4;
const MANY_MEMBERS = 20;
/** A small model gets this many rounds to settle without the reserve. */
const EXACT_ROUNDS = 10;

export function reserveFor({ structure }: Task): number {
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

/** Scenario generation. It also tests the verdict of every other method that finds no safe design. */
export const scenarioSizer = (monitor: Monitor): Sizer => ({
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
