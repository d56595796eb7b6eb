import { volumeOf } from '../../mechanics/geometry';
import { bisect } from '../../optimize/bisection';
import { withinBounds } from '../../optimize/programme';
import { savesMaterial } from '../costs';
import type { SizingProblem } from '../sizing-problem/sizing-problem';
import type { Judge } from './sizer';

const MOST_TRIALS = 10;
const WIDEST_FACTOR = 1e4;

/**
 * Multiplies all areas by one factor, within their bounds: up to the volume limit where the goal is stiffness, and
 * otherwise until the worst response is just inside its limit, by the share `margin`. Where no factor will do,
 * the areas stay as they are.
 */
export function scaleToFit(
  problem: SizingProblem,
  judge: Judge,
  x: Float64Array,
  margin: number,
): Float64Array {
  const { task } = problem;
  const most = factorForVolume(problem, x, (task.limits.volume ?? Infinity) * (1 - margin));
  if (!savesMaterial(task)) return scaled(problem, x, most < Infinity ? most : 1);

  // A secant on log ratio against log factor: the slope is −1 for bars, and steeper for bending and buckling.
  let [factor, slope] = [Math.min(1, most), -1];
  let previous: { factor: number; miss: number } | undefined;
  let leastSafe: number | undefined;
  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const excess = judge(problem, scaled(problem, x, factor))?.excess;
    if (excess === undefined || excess <= -1) break;
    if (excess <= 1e-12 - margin / 2) leastSafe = Math.min(factor, leastSafe ?? factor);
    const miss = Math.log((1 + excess) / (1 - margin));
    if (Math.abs(miss) <= 1e-12 + margin / 3) break;
    if (previous) slope = (miss - previous.miss) / Math.log(factor / previous.factor);
    if (!(slope < -0.01)) break;
    previous = { factor, miss };
    const change = Math.min(WIDEST_FACTOR, Math.max(1 / WIDEST_FACTOR, Math.exp(-miss / slope)));
    factor = Math.min(most, factor * change);
  }
  return scaled(problem, x, leastSafe ?? Math.min(1, most));
}

export function scaled(problem: SizingProblem, x: Float64Array, factor: number): Float64Array {
  const product = x.map((value, i) => (problem.variables[i].kind === 'area' ? factor * value : value));
  return inOrder(problem, withinBounds(problem, product));
}

/** Raises each area to those that an order limit puts below it, as far as its bound allows. */
export function inOrder(problem: SizingProblem, x: Float64Array): Float64Array {
  const { order } = problem.task.limits;
  if (order.length === 0) return x;
  const indexOf = new Map(problem.variables.flatMap((v, i) => (v.kind === 'area' ? [[v.variable, i]] : [])));
  const raised = x.slice();
  for (let isChanged = true; isChanged;) {
    isChanged = false;
    for (const [larger, smaller] of order) {
      const [i, j] = [indexOf.get(larger), indexOf.get(smaller)];
      if (i === undefined) continue;
      const below = j === undefined ? problem.task.variables[smaller].min / problem.areaScale : raised[j];
      const wanted = Math.min(below, problem.upper[i]);
      if (wanted > raised[i]) [raised[i], isChanged] = [wanted, true];
    }
  }
  return raised;
}

/** The largest factor that keeps within the volume; bounds make this piecewise linear, hence the bisection. */
function factorForVolume(problem: SizingProblem, x: Float64Array, volume: number): number {
  if (volume === Infinity) return Infinity;
  const volumeAt = (factor: number): number => volumeOf(problem.structureAt(scaled(problem, x, factor)));
  const plain = volume / volumeAt(1);
  if (Math.abs(volumeAt(plain) / volume - 1) < 1e-12) return plain;
  return bisect([plain / WIDEST_FACTOR, plain * WIDEST_FACTOR], (factor) => !(volumeAt(factor) <= volume), {
    isWide: (low, high) => high > low * (1 + 1e-10),
    isGeometric: true,
  }).low;
}
