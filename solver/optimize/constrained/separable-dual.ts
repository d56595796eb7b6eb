import type { Jacobian } from '../programme';
import { FreeMemory } from './limited-memory';

/** Minimise c·d + ½·Σ curvature·d² subject to offsets + J·d ≤ 0 and lower ≤ d ≤ upper. J is known by its products. */
interface SeparableProgramme extends Jacobian {
  gradient: Float64Array;
  curvature: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  offsets: Float64Array;
  /** Roughly √(Σᵢ Jⱼᵢ²/curvatureᵢ) for each row j. */
  rowLengths: Float64Array;
}

interface DualSolution {
  d: Float64Array;
  multipliers: Float64Array;
  /** By how much d misses the conditions on the rows. */
  error: number;
}

interface DualPoint {
  /** The multipliers times the row lengths, in which the dual Hessian has about a unit diagonal. */
  y: Float64Array;
  d: Float64Array;
  /** The negative of the dual function, and its gradient. */
  value: number;
  slope: Float64Array;
}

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
  const { rowLengths } = qp;
  const count = start.length;
  const centre = start.map((value, j) => value * rowLengths[j]);
  const newPoint = (): DualPoint => ({
    y: centre.slice(),
    d: new Float64Array(qp.gradient.length),
    value: 0,
    slope: new Float64Array(count),
  });
  let [point, trial] = [newPoint(), newPoint()];
  const memory = new FreeMemory(count);
  setValue(qp, centre, point);
  setSlope(qp, centre, point);

  let error = Infinity;
  for (let step = 0; step < MOST_STEPS; step++) {
    error = largestMiss(point, rowLengths);
    if (error <= tolerance) break;
    const direction = memory.direction(point.y, point.slope);
    let isAccepted = false;
    for (let t = 1; !isAccepted && t > 1e-8; t *= 0.3) {
      const expected = project(trial.y, point, memory.unknowns, t, direction);
      if (!(expected < 0)) continue;
      setValue(qp, centre, trial);
      isAccepted = trial.value <= point.value + 1e-4 * expected;
    }
    if (!isAccepted) {
      if (!memory.forget()) break;
      continue;
    }
    setSlope(qp, centre, trial);
    memory.remember(point, trial);
    [point, trial] = [trial, point];
  }
  return { d: point.d, multipliers: point.y.map((value, j) => value / rowLengths[j]), error };
}

/** Sets d and the value from y. */
function setValue(qp: SeparableProgramme, centre: Float64Array, point: DualPoint): void {
  const { y, d, slope: multipliers } = point;
  const ofRows = setMultipliers(qp, centre, y, multipliers);
  point.value = ofRows + setStep(qp, qp.combine(multipliers, d));
}

/** Returns the terms of the value that do not depend on d. */
function setMultipliers(
  { offsets, rowLengths }: SeparableProgramme,
  centre: Float64Array,
  y: Float64Array,
  multipliers: Float64Array,
): number {
  let value = 0;
  for (let j = 0; j < y.length; j++) {
    const shift = y[j] - centre[j];
    multipliers[j] = y[j] / rowLengths[j];
    value += 0.5 * PROXIMITY * shift * shift - multipliers[j] * offsets[j];
  }
  return value;
}

/** Turns Jᵀ·multipliers into the best d, and returns the other terms. */
function setStep({ gradient, curvature, lower, upper }: SeparableProgramme, d: Float64Array): number {
  let value = 0;
  for (let i = 0; i < d.length; i++) {
    const slope = gradient[i] + d[i];
    const free = -slope / curvature[i];
    d[i] = free < lower[i] ? lower[i] : free > upper[i] ? upper[i] : free;
    value -= d[i] * (slope + 0.5 * curvature[i] * d[i]);
  }
  return value;
}

function setSlope(qp: SeparableProgramme, centre: Float64Array, { y, d, slope }: DualPoint): void {
  const { offsets, rowLengths } = qp;
  qp.times(d, slope);
  for (let j = 0; j < y.length; j++)
    slope[j] = PROXIMITY * (y[j] - centre[j]) - (offsets[j] + slope[j]) / rowLengths[j];
}

function largestMiss({ y, slope }: DualPoint, rowLengths: Float64Array): number {
  let error = 0;
  for (let j = 0; j < y.length; j++) {
    if (y[j] > 0 || slope[j] < 0) error = Math.max(error, Math.abs(Math.min(slope[j], y[j])) * rowLengths[j]);
  }
  return error;
}

/** Sets `to` to a step in some rows, cut off at 0. Returns the change that the slope predicts. */
function project(
  to: Float64Array,
  { y, slope }: DualPoint,
  rows: readonly number[],
  t: number,
  direction: Float64Array,
): number {
  let expected = 0;
  for (let k = 0; k < rows.length; k++) {
    const j = rows[k];
    to[j] = Math.max(0, y[j] + t * direction[k]);
    expected += slope[j] * (to[j] - y[j]);
  }
  return expected;
}
