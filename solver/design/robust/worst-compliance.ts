import type { Analysis } from '../../mechanics/statics/analysis';
import type { Statics } from '../../mechanics/statics/statics';
import type { Uncertainty } from '../task';
import { isComplianceExact, worstCompliance } from './loads/compliance';
import { Influence } from './loads/influence';

/**
 * The largest compliance under each nominal load plus any uncertain one; one value for the uncertain load alone if
 * there are no nominal ones. Infinity if a pattern drives a mechanism, NaN for a box with too many corners to visit.
 */
export function worstCompliances(
  analysis: Analysis,
  nominal: readonly Statics[],
  loads: NonNullable<Uncertainty['loads']>,
): number[] {
  const influence = new Influence(analysis, loads);
  const cases = nominal.length > 0 ? nominal : [undefined];
  if (loads.size > 0 && influence.drivesMechanism) return cases.map(() => Infinity);
  if (loads.set === 'box' && !isComplianceExact(influence)) return cases.map(() => NaN);
  return cases.map((statics) => worstCompliance(influence, statics, loads.size).value);
}
