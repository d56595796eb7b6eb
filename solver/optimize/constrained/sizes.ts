import type { Programme } from '../programme';

/** The most by which one step may multiply or divide a size. */
export const LARGEST_FACTOR = 10;

export interface StepBounds {
  lower: Float64Array;
  upper: Float64Array;
}

/**
 * A variable with a positive lower bound is taken to be a size: the functions vary with it about as x or 1/x do.
 * This shapes first guesses of curvature and the length of steps, never what counts as a solution.
 */
export function isSize({ lower }: Programme, variable: number): boolean {
  return lower[variable] > 0;
}

/**
 * The second derivative 2·|slope|/x of a term in 1/x, for each size; 1 for other variables.
 * `pull` is the magnitude of the slopes that act on each variable.
 */
export function reciprocalCurvature(programme: Programme, x: Float64Array, pull: Float64Array): Float64Array {
  const pulls = pull.filter((_, i) => isSize(programme, i));
  const mean = (pulls.reduce((total, value) => total + value, 0) || 1) / pulls.length;
  const idle = pulls.every((value) => value === 0) ? mean : 0.01 * mean;
  return x.map((value, i) => (isSize(programme, i) ? (2 * Math.max(pull[i], idle)) / value : 1));
}

/** The bounds on a step from x in which a size changes by no more than the factor `most`. */
export function stepBounds(
  programme: Programme,
  x: Float64Array,
  most: (variable: number) => number,
): StepBounds {
  const lower = new Float64Array(x.length);
  const upper = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) {
    const value = x[i];
    const factor = most(i);
    const reach = (factor - 1) * Math.max(1, Math.abs(value));
    const isScaled = isSize(programme, i);
    lower[i] = Math.max(programme.lower[i] - value, isScaled ? value / factor - value : -reach);
    upper[i] = Math.min(programme.upper[i] - value, isScaled ? value * factor - value : reach);
  }
  return { lower, upper };
}
