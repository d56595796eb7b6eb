import { isTruss } from '../../../mechanics/geometry';
import { hasSelfWeight } from '../../../mechanics/loading';
import type { Task } from '../../task';

/**
 * Whether every limit is a response cᵀu with c fixed, and either only loads vary, or K is affine in one kind of error
 * under loads that do not change with it. A curvature bound can then be proved. This file loads no numerics.
 */
export function hasProvableCurvature({ goal, limits, uncertainty, structure, loadings }: Task): boolean {
  const [loads, areas, modulus, positions] = (['loads', 'areas', 'modulus', 'positions'] as const).map(
    (source) => (uncertainty[source]?.size ?? 0) > 0,
  );
  const isLinear =
    (goal === 'min-volume' || goal === 'min-weight') &&
    [limits.compliance, limits.frequency, limits.stability, limits.code].every(
      (limit) => limit === undefined,
    );
  if (!isLinear || positions || Number(loads) + Number(areas) + Number(modulus) > 1) return false;

  const inMembers = limits.stress || limits.memberBuckling;
  if (!areas && !modulus) return isTruss(structure) || !inMembers;
  const isStrained = loadings.some(
    ({ onMembers, settlements }) =>
      settlements.length > 0 || onMembers.some(({ kind }) => kind === 'temperature'),
  );
  if (modulus) return !isStrained && !inMembers;
  const loadsBars = loadings.some((each) => each.onMembers.length > 0 || hasSelfWeight(each));
  return isTruss(structure) && !isStrained && !loadsBars && !limits.memberBuckling;
}
