/** How most test projects begin. Frozen, as test files share one process. */
export const PLANE_IN_KN_AND_M = {
  format: 'kingpost',
  version: 1,
  units: Object.freeze({ length: 'm', force: 'kN' }),
  dimension: 2,
};
