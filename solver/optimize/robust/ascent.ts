import { dot, maxNorm, norm, plusScaled } from '../../linalg/vector';
import type { ProductSet } from './product-set';

export interface Peak {
  value: number;
  w: Float64Array;
}

export interface Height {
  value: number;
  gradient(): Float64Array;
}

const SHORTEST_MOVE = 1e-6;
const MOST_STEPS = 80;

/**
 * Projected gradient ascent to a local maximum. The step starts infinite, which is the maximiser of the tangent plane
 * and all that a nearly linear function needs. After a loss it is finite: tripled by a gain, cut to a fifth by a loss.
 * It ends where the tangent plane promises less than `level` anywhere in the set.
 */
export function climb(
  set: ProductSet,
  heightAt: (w: Float64Array) => Height,
  start: Float64Array,
  level = 1e-9,
): Peak {
  let [w, here] = [start, heightAt(start)];
  let gradient: Float64Array | undefined;
  let step = Infinity;
  for (let count = 0; count < MOST_STEPS && here.value < Infinity; count++) {
    gradient ??= here.gradient();
    const farthest = set.support(gradient);
    if (!(dot(gradient, farthest) - dot(gradient, w) > level)) break;
    const trial = step === Infinity ? farthest : set.nearest(plusScaled(w, step, gradient));
    const move = plusScaled(trial, -1, w);
    if (maxNorm(move) < SHORTEST_MOVE) break;
    const there = heightAt(trial);
    const gain = there.value - here.value;
    // A gain far short of the tangent's promise is an overshoot, which would zigzag if the step grew.
    const isGood = gain > 0.25 * dot(gradient, move);
    step = isGood ? 3 * step : Math.min(step, 10 / norm(gradient)) / 5;
    if (gain > 0) [w, here, gradient] = [trial, there, undefined];
  }
  return { value: here.value, w };
}
