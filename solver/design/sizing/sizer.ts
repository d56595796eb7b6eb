import type { Controls, Solution } from '../../optimize/programme';
import { worstCompliances } from '../robust/worst-compliance';
import type { SizingProblem } from '../sizing-problem/sizing-problem';
import type { LimitKind, Task } from '../task';
import type { Trial } from './search';

/** A local method as the driver sees it. Any `Optimiser` will do for `solve`. */
export interface Sizer {
  /** The point, objective and multipliers are in the problem's terms; the multipliers may be left empty. */
  solve(problem: SizingProblem, start: Float64Array, controls: Controls): Solution;
  /** Replaces `judgeDesign`, for a method whose limits hold over more than the problem's own rows. */
  judge?: Judge;
  /** The share of each limit to leave unused at the start: an interior method needs some. Default 0. */
  margin?: number;
  /** The least area while iterating, as a share of the mean. */
  floor?: number;
  /** The work of an iteration, as a multiple of that of SQP on the problem's own rows. Default 1. */
  effort?(task: Task): number;
  /** Replaces `governingLimits`, as `judge` does. */
  governing?(trial: Trial): (LimitKind | undefined)[];
  /** Bounds even a single compliance by a variable, so that it can be imposed in several scenarios. */
  epigraph?: boolean;
  /** Its answers leave room on purpose: a safe one stands, though the scaled start be better. */
  isConservative?: boolean;
}

export interface Judgement {
  /** In the task's units. */
  goal: number;
  /** The largest ratio of a response to its limit, less 1, over the limits that more material would ease. */
  excess: number;
  /** The same over all limits, and at least 0. */
  violation: number;
}

/** Undefined where the design cannot be analysed. */
export type Judge = (problem: SizingProblem, x: Float64Array) => Judgement | undefined;

/** A design within this of its limits meets them. */
export const SAFE = 1e-6;

/** By the problem's rows, with compliance at its worst over any uncertain loads. */
export const judgeDesign: Judge = (problem, x) => {
  const { uncertainty, limits, caseCount } = problem.task;
  const whole = uncertainty.loads && problem.evaluate(x);
  const at = uncertainty.loads ? whole : problem.quickly((programme) => programme.evaluate(x));
  if (!at) return undefined;
  let { goal } = at;
  let [excess, violation] = [-1, 0];
  for (let row = 0; row < at.constraints.length; row++) {
    const { kind } = problem.rows[row];
    if (kind === 'volume' || kind === 'order') violation = Math.max(violation, at.constraints[row]);
    else if (kind !== 'goal') excess = Math.max(excess, at.constraints[row]);
  }
  if (whole && uncertainty.loads) {
    const { analysis, statics } = whole.state;
    const worst = Math.max(...worstCompliances(analysis, statics.slice(0, caseCount), uncertainty.loads));
    if (!Number.isFinite(worst)) return undefined;
    if (problem.task.goal === 'min-compliance') goal = worst;
    if (limits.compliance !== undefined) excess = Math.max(excess, worst / limits.compliance - 1);
  }
  return { goal, excess, violation: Math.max(violation, excess) };
};

/** The goal in the task's units, for a value of the problem's objective. */
export function goalOf({ task, reference }: SizingProblem, objective: number): number {
  const measure = objective * reference;
  return task.goal === 'max-frequency' ? 1 / (2 * Math.PI * Math.sqrt(measure)) : measure;
}
