/** Methods meet their limits to 1e-6; the rest is room for the round-off of a second analysis. */
export const TOLERANCE = 2e-6;

/** The most that the check of a design lets pass. */
export const FULLY_USED = 1 + TOLERANCE;

/** Written so that NaN counts as exceeding. */
export function exceeds(utilisation: number): boolean {
  return !(utilisation <= FULLY_USED);
}
