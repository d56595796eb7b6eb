import { cholesky, choleskySolve } from '../../linalg/cholesky';
import type { Matrix } from '../../linalg/matrix';
import { addScaled, dot } from '../../linalg/vector';

/** Convex constraints h(x) ≤ 0 at one point. */
export interface ConvexPoint {
  values: Float64Array;
  gradients: readonly Float64Array[];
  /** Σ y·∇²h, as a new matrix of which the lower triangle is read. */
  hessian(y: Float64Array): Matrix;
}

interface ConvexProgramme<Point extends ConvexPoint> {
  cost: Float64Array;
  evaluate(x: Float64Array): Point | undefined;
  /** Sees every iterate with its multipliers, and returns true to stop. */
  isEnough(x: Float64Array, at: Point, y: Float64Array): boolean;
}

const MOST_ITERATIONS = 40;
const TO_BOUNDARY = 0.9;

function stepWithin(values: Float64Array, changes: Float64Array): number {
  let step = 1;
  for (let i = 0; i < values.length; i++)
    if (changes[i] < 0) step = Math.min(step, (-TO_BOUNDARY * values[i]) / changes[i]);
  return step;
}

/**
 * A primal-dual interior-point method for a small dense convex programme, from a duality gap of about `gap`.
 * It makes no claim of its own: the caller draws its bounds from the iterates. A linear constraint that holds
 * strictly at the start holds throughout.
 */
export function followCentralPath<Point extends ConvexPoint>(
  { cost, evaluate, isEnough }: ConvexProgramme<Point>,
  start: Float64Array,
  gap: number,
): void {
  const x = start.slice();
  const n = x.length;
  let at = evaluate(x);
  if (!at) return;
  const s = at.values.map((h) => (h < 0 ? -h : h + gap));
  const y = s.map((slack) => gap / s.length / slack);
  let centring = 0.5;

  for (let iteration = 0; at && !isEnough(x, at, y) && iteration < MOST_ITERATIONS; iteration++) {
    const { values, gradients } = at;
    const mu = (centring * dot(s, y)) / s.length;
    // Newton on cost + Σ y·∇h = 0, h + s = 0 and s·y = μ, with Δs and Δy eliminated.
    const matrix = at.hessian(y);
    const right = cost.map((value) => -value);
    gradients.forEach((gradient, r) => {
      addScaled(right, -(mu + y[r] * (values[r] + s[r])) / s[r], gradient);
      for (let i = 0; i < n; i++) {
        const weight = (gradient[i] * y[r]) / s[r];
        if (weight !== 0) for (let j = 0; j <= i; j++) matrix.data[i * n + j] += weight * gradient[j];
      }
    });
    const factor = cholesky(matrix);
    if (!factor) return;
    const dx = choleskySolve(factor, right);
    const ds = s.map((slack, r) => -values[r] - slack - dot(gradients[r], dx));
    const dy = y.map((multiplier, r) => (mu - multiplier * (s[r] + ds[r])) / s[r]);
    const [primal, dual] = [stepWithin(s, ds), stepWithin(y, dy)];
    addScaled(x, primal, dx);
    addScaled(s, primal, ds);
    addScaled(y, dual, dy);
    centring = Math.max(0.15, (1 - Math.min(primal, dual)) ** 2);
    at = evaluate(x);
  }
}
