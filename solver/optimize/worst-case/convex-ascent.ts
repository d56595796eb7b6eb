import { dot, norm } from '../../linalg/vector';
import { supportOf, type UnitSet } from './uncertainty-set';

const MOST_STEPS = 200;
const NO_GAIN = 1e-10;
/** A climb that comes within this cosine of an earlier climb's top would end there too. */
const SAME_TOP = 0.999;

/**
 * A local maximum of a convex function over a set, from each of the `slopes` in turn; the best is returned. A step goes
 * to where the tangent plane is highest, and the function lies above that plane, so no step loses.
 */
export function ascend(
  set: UnitSet,
  f: (w: Float64Array) => { value: number; slope?: Float64Array },
  slopes: readonly Float64Array[],
): { value: number; at: Float64Array } {
  let best = { value: -Infinity, at: slopes[0] };
  const tops: Float64Array[] = [];
  for (const first of slopes) {
    let [slope, last]: [Float64Array | undefined, number] = [first, -Infinity];
    for (let step = 0; slope && step < MOST_STEPS; step++) {
      const at = supportOf(set, slope);
      if (tops.some((top) => dot(top, at) > SAME_TOP * norm(top) * norm(at))) break;
      const next = f(at);
      if (next.value > best.value) best = { value: next.value, at };
      if (!(next.value - last > NO_GAIN * Math.abs(next.value))) {
        tops.push(at);
        break;
      }
      [slope, last] = [next.slope, next.value];
    }
  }
  return best;
}
