import { addScaled, dot, scale } from '../../linalg/vector';

/** Minimise c·d + ½·Σ curvature·d² subject to offsets + J·d ≤ 0 and lower ≤ d ≤ upper. J is known by its products. */
export interface SeparableProgramme {
  gradient: Float64Array;
  curvature: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  offsets: Float64Array;
  times(d: Float64Array): Float64Array;
  combine(multipliers: Float64Array): Float64Array;
  /** Roughly √(Σᵢ Jⱼᵢ²/curvatureᵢ) for each row j. */
  rowLengths: Float64Array;
}

export interface DualSolution {
  d: Float64Array;
  multipliers: Float64Array;
  /** By how much d misses the conditions on the rows. */
  error: number;
}

interface DualPoint {
  /** The multipliers times the row lengths, in which the dual Hessian has about a unit diagonal. */
  y: Float64Array;
  d: Float64Array;
  value: number;
}

const MEMORY = 10;
const MOST_STEPS = 150;
/** Holds the multipliers near their last values, so that dependent and inconsistent rows leave them finite. */
const PROXIMITY = 1e-4;

/**
 * For given multipliers the best d is a clipped quotient, so the dual is a concave function with simple bounds.
 * Projected limited-memory BFGS maximises it, until no row is out by more than `tolerance`.
 */
export function solveSeparableDual(
  qp: SeparableProgramme,
  start: Float64Array,
  tolerance: number,
): DualSolution {
  const { gradient, curvature, lower, upper, offsets, rowLengths } = qp;
  const centre = start.map((value, j) => value * rowLengths[j]);
  const multipliersOf = (y: Float64Array): Float64Array => y.map((value, j) => value / rowLengths[j]);

  /** The negative of the dual function. */
  function pointAt(y: Float64Array): DualPoint {
    const multipliers = multipliersOf(y);
    const d = qp.combine(multipliers);
    let value = -dot(multipliers, offsets);
    for (let i = 0; i < d.length; i++) {
      const slope = gradient[i] + d[i];
      d[i] = Math.min(upper[i], Math.max(lower[i], -slope / curvature[i]));
      value -= d[i] * (slope + 0.5 * curvature[i] * d[i]);
    }
    for (let j = 0; j < y.length; j++) value += 0.5 * PROXIMITY * (y[j] - centre[j]) ** 2;
    return { y, d, value };
  }
  const slopeAt = ({ y, d }: DualPoint): Float64Array =>
    qp.times(d).map((change, j) => PROXIMITY * (y[j] - centre[j]) - (offsets[j] + change) / rowLengths[j]);

  let point = pointAt(centre);
  let slope = slopeAt(point);
  const pairs: Pair[] = [];
  let error = Infinity;
  for (let step = 0; step < MOST_STEPS; step++) {
    const { y } = point;
    const free = slope.map((value, j) => Number(y[j] > 0 || value < 0));
    error = slope.reduce(
      (worst, value, j) => Math.max(worst, Math.abs(Math.min(value, y[j])) * rowLengths[j]),
      0,
    );
    if (error <= tolerance) break;

    const direction = quasiNewtonDirection(pairs, slope, free);
    let next: DualPoint | undefined;
    for (let t = 1; !next && t > 1e-8; t *= 0.3) {
      const trial = pointAt(y.map((value, j) => Math.max(0, value + t * direction[j])));
      const expected = dot(slope, trial.y) - dot(slope, y);
      if (expected < 0 && trial.value <= point.value + 1e-4 * expected) next = trial;
    }
    if (!next) {
      if (pairs.splice(0).length === 0) break;
      continue;
    }
    const nextSlope = slopeAt(next);
    const s = next.y.map((value, j) => value - y[j]);
    const change = nextSlope.map((value, j) => free[j] * (value - slope[j]));
    if (dot(s, change) > 0 && pairs.push({ s, change, product: dot(s, change) }) > MEMORY) pairs.shift();
    [point, slope] = [next, nextSlope];
  }
  return { d: point.d, multipliers: multipliersOf(point.y), error };
}

interface Pair {
  s: Float64Array;
  change: Float64Array;
  product: number;
}

/** The two-loop recursion, in the variables that are free to move. */
function quasiNewtonDirection(pairs: readonly Pair[], slope: Float64Array, free: Float64Array): Float64Array {
  const direction = slope.map((value, j) => -value * free[j]);
  const weights = new Float64Array(pairs.length);
  for (let k = pairs.length - 1; k >= 0; k--) {
    weights[k] = dot(pairs[k].s, direction) / pairs[k].product;
    addScaled(direction, -weights[k], pairs[k].change);
  }
  const latest = pairs.at(-1);
  if (latest) scale(direction, latest.product / dot(latest.change, latest.change));
  pairs.forEach(({ s, change, product }, k) =>
    addScaled(direction, weights[k] - dot(change, direction) / product, s),
  );
  return direction.map((value, j) => value * free[j]);
}
