import { type Matrix, row as rowOf, zeros } from '../../linalg/matrix';
import { appended } from '../../linalg/vector';
import type { ConstraintRow, Linearisation } from './linearisation';
import { type QuadraticResult, type QuadraticSolution, solveQuadratic } from './quadratic';
import type { StepBounds } from './sizes';

export type Step = QuadraticSolution<ConstraintRow>;

/** The step that minimises the quadratic model within the linearised constraints. */
export function optimalityStep(
  model: Linearisation,
  hessian: Matrix,
  box: StepBounds,
): QuadraticResult<ConstraintRow> {
  return solveQuadratic({
    hessian,
    gradient: model.objectiveGradient,
    ...box,
    rows: model.rows,
    separate: (d) => model.separate(d, 0),
  });
}

/**
 * Where the linearised constraints contradict each other: every one may be missed by s, and the step minimises
 * s/violation + ½·dᵀBd. The result gives s as `remaining`.
 */
export function elasticStep(
  model: Linearisation,
  hessian: Matrix,
  box: StepBounds,
  violation: number,
): QuadraticResult<ConstraintRow> & { remaining?: number } {
  const n = hessian.rows;

  const sides = (row: ConstraintRow): number[] => (row.equality ? [1, -1] : [1]);
  const relax = (rows: readonly ConstraintRow[]): Relaxed[] =>
    rows.flatMap((row) =>
      sides(row).map((sign) => ({
        row,
        sign,
        offset: sign * row.offset,
        normal: appended(
          row.normal.map((value) => sign * value),
          -violation,
        ),
      })),
    );
  const wider = zeros(n + 1);
  for (let i = 0; i < n; i++) wider.data.set(rowOf(hessian, i), i * (n + 1));
  wider.data[wider.data.length - 1] = SLACK_CURVATURE;

  const result = solveQuadratic({
    hessian: wider,
    gradient: appended(new Float64Array(n), 1),
    lower: appended(box.lower, 0),
    upper: appended(box.upper, Infinity),
    rows: relax(model.rows),
    separate: (d) => relax(model.separate(d.subarray(0, n), d[n] * violation)),
  });
  if (result.ending !== 'solved') return result;
  const remaining = result.d[n] * violation;
  return {
    ending: 'solved',
    d: result.d.slice(0, n),
    remaining,
    active: result.active.map(({ row: { row, sign }, multiplier }) => ({
      row,
      multiplier: sign * multiplier,
    })),
    correct: (residualOf) =>
      result.correct(({ row, sign }) => sign * residualOf(row) - remaining).slice(0, n),
  };
}

interface Relaxed {
  row: ConstraintRow;
  sign: number;
  offset: number;
  normal: Float64Array;
}

/** Just enough to keep the subproblem strictly convex. */
const SLACK_CURVATURE = 1e-3;
