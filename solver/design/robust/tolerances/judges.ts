import { worstScenarios } from '../../../optimize/robust/worst-scenarios';
import type { Row } from '../../sizing-problem/response';
import type { SizingProblem } from '../../sizing-problem/sizing-problem';
import { goalOf, type Judge, type Judgement } from '../../sizing/sizer';
import { TolerancedProblem } from './toleranced-problem';

/** Scenarios that left their constraints this far below the limits, or below the highest, are not tried again. */
const IDLE = 0.1;

/** The goal, limits on the drawing, and limits that more material would ease. */
export function roleOf({ kind }: Row): 'goal' | 'drawn' | 'response' {
  if (kind === 'goal') return kind;
  return kind === 'volume' || kind === 'order' ? 'drawn' : 'response';
}

/** From the objective at x, and the worst value of each constraint. */
export function judgementOf(problem: SizingProblem, objective: number, values: ArrayLike<number>): Judgement {
  const worst = { goal: -Infinity, drawn: 0, response: -1 };
  problem.rows.forEach((row, k) => (worst[roleOf(row)] = Math.max(worst[roleOf(row)], values[k])));
  return {
    goal: goalOf(problem, objective + (worst.goal > -Infinity ? worst.goal : 0)),
    excess: worst.response,
    violation: Math.max(worst.drawn, worst.response),
  };
}

/** By the true worst case: a short search, which starts from the scenarios that the method has found. */
export const judgeAsBuilt: Judge = (problem, x) => {
  const toleranced = TolerancedProblem.of(problem);
  const nominal = problem.evaluate(x);
  const level = Math.min(
    0,
    toleranced.peaks.reduce((most, { value }) => Math.max(most, value), -1),
  );
  const known = new Set(toleranced.peaks.filter(({ value }) => value > level - IDLE).map(({ w }) => w));
  const peaks =
    nominal && worstScenarios(toleranced, x, { known, groupOf: (row) => roleOf(problem.rows[row]) });
  if (!nominal || !peaks) return undefined;
  toleranced.peaks = peaks;
  return judgementOf(
    problem,
    nominal.objective,
    peaks.map(({ value }) => value),
  );
};
