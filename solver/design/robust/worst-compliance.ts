import { fromRows } from '../../linalg/matrix';
import { dot } from '../../linalg/vector';
import type { Analysis } from '../../mechanics/analysis';
import { addNodalLoads } from '../../mechanics/end-loads';
import type { Statics } from '../../mechanics/statics';
import {
  MOST_ENUMERATED,
  maximumOverBall,
  maximumOverCorners,
} from '../../optimize/worst-case/convex-quadratic';
import type { Uncertainty } from '../task';

/**
 * The largest compliance under each nominal load plus any uncertain one; one value for the uncertain load alone if
 * there are no nominal ones. Infinity if a pattern drives a mechanism, NaN for a box with too many corners to visit.
 */
export function worstCompliances(
  analysis: Analysis,
  nominal: readonly Statics[],
  { set, size, patterns }: NonNullable<Uncertainty['loads']>,
): number[] {
  const { places } = analysis.model.freedoms;
  const Q = patterns.map((loads) =>
    addNodalLoads(new Float64Array(places), loads).map((force) => size * force),
  );
  const cases = nominal.length > 0 ? nominal : [undefined];
  if (Q.some((pattern) => analysis.drivenBy(pattern))) return cases.map(() => Infinity);
  if (set === 'box' && Q.length > MOST_ENUMERATED) return cases.map(() => NaN);
  const U = analysis.flex(Q);
  const A = fromRows(Q.map((pattern) => U.map((motion) => dot(pattern, motion))));
  const maximum = set === 'box' ? maximumOverCorners : maximumOverBall;
  return cases.map((statics) => {
    // (f + Qw)ᵀ(u + Uw); a settlement or a temperature load makes the two cross terms differ.
    const g = Float64Array.from(Q, (pattern, i) =>
      statics ? (dot(pattern, statics.motion) + dot(statics.applied, U[i])) / 2 : 0,
    );
    return (statics?.compliance ?? 0) + maximum(A, g).value;
  });
}
