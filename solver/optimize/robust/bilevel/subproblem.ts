import type { Matrix } from '../../../linalg/matrix';
import { multiplyVector } from '../../../linalg/products';
import { addScaled, appended, dot, plusScaled } from '../../../linalg/vector';
import type { StepBounds } from '../../constrained/sizes';
import { sqp } from '../../constrained/sqp';
import type { Evaluation } from '../../programme';
import type { LowerLevel, Reply } from './lower-level';

export interface BilevelStep {
  dx: Float64Array;
  /** By lower level. */
  dw: Float64Array[];
  multipliers: Float64Array;
  /** By how much the models still miss their limits after the step: 0 unless they contradict each other. */
  slack: number;
}

/** The price of missing the limits, in units of the objective. */
const PENALTY = 100;

function repliesTo(lowers: readonly LowerLevel[], dx: Float64Array): Reply[] | undefined {
  const replies = lowers.flatMap((lower) => lower.reply(dx) ?? []);
  return replies.length === lowers.length ? replies : undefined;
}

/**
 * Minimises gradient·Δx + ½·ΔxᵀKΔx + PENALTY·s subject to H + Hₓ·Δx + V(Δx) ≤ s for each lower level. Each V is convex
 * and smooth, and its own quadratic programme gives its value and gradient, so this is one convex problem in Δx.
 */
export function bilevelStep(
  gradient: Float64Array,
  K: Matrix,
  lowers: readonly LowerLevel[],
  box: StepBounds,
): BilevelStep | undefined {
  const n = gradient.length;

  const evaluate = (point: Float64Array): Evaluation | undefined => {
    const dx = point.slice(0, n);
    const replies = repliesTo(lowers, dx);
    if (!replies) return undefined;
    const bend = multiplyVector(K, dx);
    const normals = replies.map((reply) => appended(reply.gradient, -1 / PENALTY));
    return {
      objective: dot(gradient, dx) + dot(dx, bend) / 2 + point[n],
      constraints: Float64Array.from(replies, ({ value }) => value - point[n] / PENALTY),
      weightedGradient(objectiveWeight, weights) {
        const total = appended(plusScaled(gradient, 1, bend), 1).map((value) => objectiveWeight * value);
        weights?.forEach((weight, i) => addScaled(total, weight, normals[i]));
        return total;
      },
      gradients: (rows) => rows.map((row) => normals[row]),
    };
  };
  const bounds = { lower: appended(box.lower, 0), upper: appended(box.upper, Infinity) };
  const { x, multipliers, ending } = sqp({ ...bounds, evaluate }, new Float64Array(n + 1));
  const dx = x.slice(0, n);
  const replies = ending === 'undefined-start' ? undefined : repliesTo(lowers, dx);
  const slack = replies?.reduce((most, { value }) => Math.max(most, value), 0) ?? 0;
  return replies && { dx, dw: replies.map(({ step }) => step), multipliers, slack };
}
