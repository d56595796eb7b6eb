import { fromRows } from '../../../linalg/matrix';
import { randomVector, seededRandom } from '../../../linalg/random';
import { addScaled, dot, plusScaled, scale } from '../../../linalg/vector';
import type { Statics } from '../../../mechanics/statics/statics';
import { ascend } from '../../../optimize/worst-case/convex-ascent';
import {
  MOST_ENUMERATED,
  maximumOverBall,
  maximumOverCorners,
  type Maximum,
} from '../../../optimize/worst-case/convex-quadratic';
import type { Influence } from './influence';
import type { Place } from './place';

/** Patterns up to which the dense eigenproblem of an ellipsoid is solved. */
const MOST_DENSE = 600;
const RANDOM_STARTS = 4;

export function isComplianceExact({ set, count }: Pick<Influence, 'set' | 'count'>): boolean {
  return count <= (set === 'box' ? MOST_ENUMERATED : MOST_DENSE);
}

/** The largest (f + size·Pw)ᵀ(u + size·K⁻¹Pw). Where it is not exact, the best of several local maxima. */
export function worstCompliance(influence: Influence, nominal: Statics | undefined, size: number): Maximum {
  const { set, count, analysis } = influence;
  const g = new Float64Array(count);
  const own = nominal?.compliance ?? 0;
  if (count === 0 || size === 0) return { value: own, at: g };
  // A settlement or a temperature load makes the two cross terms differ.
  for (const motion of nominal ? [nominal.motion, ...analysis.flex([nominal.applied])] : [])
    addScaled(g, size / 2, influence.workOn(motion));

  if (isComplianceExact(influence)) {
    const A = fromRows(influence.patternMotions.map((motion) => scale(influence.workOn(motion), size ** 2)));
    const { value, at } = (set === 'box' ? maximumOverCorners : maximumOverBall)(A, g);
    return { value: own + value, at };
  }
  const random = seededRandom(1);
  const starts = [g, ...Array.from({ length: RANDOM_STARTS }, () => randomVector(count, random))];
  const quadratic = (w: Float64Array): { value: number; slope: Float64Array } => {
    const slope = plusScaled(g, size ** 2, influence.workOn(analysis.flex([influence.forcesAt(w)])[0]));
    return { value: own + dot(w, slope) + dot(w, g), slope };
  };
  return ascend(set, quadratic, starts);
}

/** Compliance over `unit`. */
export function compliancePlace(loading: number, unit: number): Place {
  return {
    kind: 'compliance',
    loading,
    worst({ influence, statics }, size) {
      const { value, at } = worstCompliance(influence, statics[loading], size);
      const bound = isComplianceExact(influence) ? undefined : Infinity;
      return { utilisation: value / unit, w: () => at, bound };
    },
  };
}
