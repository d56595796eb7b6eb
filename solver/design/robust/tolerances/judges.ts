import type { Peak } from '../../../optimize/robust/ascent';
import type { Imposed } from '../../../optimize/robust/scenario-programme';
import { HURRIED_LEVEL, worstScenarios } from '../../../optimize/robust/worst-scenarios';
import type { Monitor } from '../../outcome';
import type { Row } from '../../sizing-problem/response';
import type { SizingProblem } from '../../sizing-problem/sizing-problem';
import { goalOf, type Judge, type Judgement } from '../../sizing/sizer';
import { TolerancedProblem } from './toleranced-problem';

/** Scenarios that left their constraints this far below the limits, or below the highest, are not tried again. */
const IDLE = 0.1;
/** How far below its peak a climb may end. */
const LEVEL = 1e-8;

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

/** The peaks that are near their limits, or near the highest, each with its row. */
function liveScenarios(peaks: readonly Peak[]): Imposed[] {
  const level = Math.min(
    0,
    peaks.reduce((most, { value }) => Math.max(most, value), -1),
  );
  const rowsAt = new Map<Float64Array, number[]>();
  peaks.forEach(
    ({ value, w }, row) => value > level - IDLE && rowsAt.set(w, [...(rowsAt.get(w) ?? []), row]),
  );
  return [...rowsAt].map(([w, rows]) => ({ w, rows }));
}

/**
 * By the true worst case: a short search, which starts from the scenarios that the method has found. After Stop it
 * makes one rough search and then only revisits its scenarios, so it leaves a share of each limit unused.
 */
export function judgeAsBuilt(monitor: Monitor): Judge {
  const searchedLast = new WeakSet<SizingProblem>();
  return (problem, x) => {
    const toleranced = TolerancedProblem.of(problem);
    const nominal = problem.evaluate(x);
    let isRough = monitor.shouldStop();
    const peaks =
      nominal &&
      worstScenarios(toleranced, x, {
        known: isRough ? [] : toleranced.kept,
        earlier: liveScenarios(toleranced.peaks),
        floor: searchedLast.has(problem) ? Infinity : undefined,
        groupOf: (row) => roleOf(problem.rows[row]),
        level: LEVEL,
        isHurried: () => (isRough ||= monitor.shouldStop()),
      });
    if (!nominal || !peaks) return undefined;
    if (isRough) searchedLast.add(problem);
    toleranced.peaks = peaks;
    const reserve = (row: number): number =>
      isRough && roleOf(problem.rows[row]) === 'response' ? 3 * HURRIED_LEVEL : 0;
    return judgementOf(
      problem,
      nominal.objective,
      peaks.map(({ value }, row) => value + reserve(row)),
    );
  };
}
