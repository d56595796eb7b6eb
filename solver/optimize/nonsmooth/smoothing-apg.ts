import { row, type Matrix } from '../../linalg/matrix';
import { symmetricEigen } from '../../linalg/symmetric-eigen';
import { dot, plusScaled, scale, sum } from '../../linalg/vector';
import { bisect } from '../bisection';
import { endedAt, undefinedStart } from '../endings';
import type { Controls, Ending, Solution } from '../programme';

/** Minimise the largest eigenvalue of A(x), a convex function, within the bounds and with pricesᵀx ≤ budget. */
export interface EigenvalueProgramme {
  lower: Float64Array;
  upper: Float64Array;
  /** All positive. */
  prices: Float64Array;
  budget: number;
  evaluate(x: Float64Array): { matrix: Matrix; gradient(vector: Float64Array): Float64Array } | undefined;
  /** A lower bound on the optimum, from a weighted mean of the eigenvalues at x and its gradient. */
  bound?(x: Float64Array, mean: number, gradient: Float64Array): number;
}

const STEPS = 4000;
/** Eigenvalues with less weight than this add nothing to the gradient. */
const NO_WEIGHT = 1e-12;

/** The nearest point of the set: v − θ·prices within the bounds, with the least θ ≥ 0 that keeps the budget. */
function project({ lower, upper, prices, budget }: EigenvalueProgramme, v: Float64Array): Float64Array {
  const clipped = (i: number, theta: number): number =>
    Math.min(upper[i], Math.max(lower[i], v[i] - theta * prices[i]));
  const fits = (theta: number): boolean => {
    let spent = 0;
    for (let i = 0; i < v.length; i++) spent += prices[i] * clipped(i, theta);
    return spent <= budget;
  };
  const most = fits(0) ? 0 : v.reduce((top, value, i) => Math.max(top, (value - lower[i]) / prices[i]), 0);
  const { high } = bisect([0, most], fits, { isWide: (_, end, steps) => steps < 50 && end > 0 });
  return v.map((_, i) => clipped(i, high));
}

/** Round-off must not take it past either end. */
function between(from: Float64Array, to: Float64Array, share: number): Float64Array {
  return from.map((value, i) =>
    Math.max(Math.min(value, to[i]), Math.min(Math.max(value, to[i]), value + share * (to[i] - value))),
  );
}

/** λmax, and the gradient of f_μ = μ·ln Σ exp(λᵢ/μ), which is that of the mean of the λᵢ with the weights exp(λᵢ/μ). */
function smoothed(
  programme: EigenvalueProgramme,
  x: Float64Array,
  mu: number,
): { top: number; mean: number; gradient: Float64Array } | undefined {
  const at = programme.evaluate(x);
  if (!at) return undefined;
  const { values, vectors } = symmetricEigen(at.matrix);
  const top = values[values.length - 1];
  const weights = values
    .map((value) => Math.exp((value - top) / mu))
    .map((weight) => (weight > NO_WEIGHT ? weight : 0));
  scale(weights, 1 / sum(weights));
  const gradient = weights.reduce<Float64Array>(
    (total, weight, i) => (weight > 0 ? plusScaled(total, weight, at.gradient(row(vectors, i))) : total),
    new Float64Array(x.length),
  );
  return { top, mean: dot(weights, values), gradient };
}

/**
 * The smoothing accelerated projected gradient method of Nishioka and Kanno. Every point is an average of points of the
 * set, so none leaves it. It returns the best point seen, and ends once that is within `tolerance` of the bound.
 */
export function smoothingApg(
  programme: EigenvalueProgramme,
  start: Float64Array,
  controls: Controls = {},
): Solution & { bound: number } {
  const { tolerance = 1e-4, maxIterations = STEPS } = controls;
  let x = project(programme, start);
  let z = x;
  const mu0 = smoothed(programme, x, 1)?.top;
  if (!mu0) return { ...undefinedStart(x), bound: -Infinity };
  const M = mu0 ** 2 / (10 * dot(x, x));
  let [a, bound] = [0, -Infinity];
  let best = { x, objective: mu0, violation: 0 };

  for (let k = 0; ; k++) {
    const finish = (ending: Ending): Solution & { bound: number } => ({
      ...endedAt({ ...best, iteration: k }, ending),
      bound,
    });
    const mu = mu0 / (k + 1);
    a = (1 + Math.sqrt(1 + 4 * a * a)) / 2;
    const y = k < maxIterations ? between(x, z, 1 / a) : x;
    const at = smoothed(programme, y, mu);
    if (!at) return finish('stalled');
    if (at.top < best.objective) best = { x: y, objective: at.top, violation: 0 };
    bound = Math.max(bound, programme.bound?.(y, at.mean, at.gradient) ?? bound);
    if (best.objective - bound <= tolerance * Math.abs(best.objective)) return finish('converged');
    if (controls.onIterate?.({ ...best, iteration: k })) return finish('stopped');
    if (k >= maxIterations) return finish('iteration-limit');
    z = project(programme, plusScaled(z, (-a * mu) / M, at.gradient));
    x = between(x, z, 1 / a);
  }
}
