const PRECISION = 1e-11;
const MOST_STEPS = 100;
const [MOST_GROWTH, NO_LIMIT] = [1e4, 1e15];

/**
 * The largest size up to `cap` at which a convex function that never falls is at most 0; it must be so at 0.
 * False position, with the Illinois rule, is exact in one step where the function is linear.
 */
export function largestSize(excessAt: (size: number) => number, atZero: number, cap: number): number {
  let [low, below] = [0, atZero];
  let high = cap < Infinity ? cap : 1;
  let above = excessAt(high);
  while (above <= 0) {
    if (cap < Infinity || high > NO_LIMIT) return cap;
    // Beyond two of its points, a convex function lies above the line through them. It may start level, though.
    const growth = above > atZero ? Math.min(MOST_GROWTH, (2 * atZero) / (atZero - above)) : MOST_GROWTH;
    [low, below, high] = [high, above, growth * high];
    above = excessAt(high);
  }
  for (let step = 0, side = 0; step < MOST_STEPS && high - low > PRECISION * high; step++) {
    const isSteep = !(above < -1e3 * atZero);
    const size = isSteep ? low + (high - low) / 16 : low + ((high - low) * below) / (below - above);
    const excess = excessAt(size);
    if (Math.abs(excess) <= -PRECISION * atZero) return size;
    if (excess < 0) [low, below, above, side] = [size, excess, side < 0 ? above / 2 : above, -1];
    else [high, above, below, side] = [size, excess, side > 0 ? below / 2 : below, 1];
  }
  return low;
}
