/** How most test projects begin. */
export const PLANE_IN_KN_AND_M = {
  format: 'kingpost',
  version: 1,
  units: { length: 'm', force: 'kN' },
  dimension: 2,
};
