interface Halving {
  /** Whether the interval is still too wide, after so many steps. */
  isWide(low: number, high: number, steps: number): boolean;
  /** Halves the ratio of the ends, and not their difference. */
  isGeometric?: boolean;
}

/** The two sides of the value from which on `isPast` holds, which must lie between `low` and `high`. */
export function bisect(
  [low, high]: readonly [number, number],
  isPast: (value: number) => boolean,
  { isWide, isGeometric }: Halving,
): { low: number; high: number } {
  for (let steps = 0; isWide(low, high, steps); steps++) {
    const middle = isGeometric ? Math.sqrt(low * high) : (low + high) / 2;
    if (isPast(middle)) high = middle;
    else low = middle;
  }
  return { low, high };
}
