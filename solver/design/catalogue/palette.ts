/** A swap must gain this share of the total, so that round-off cannot keep the search going. */
const GAIN = 1e-12;

/** The column whose joining lowers the sum of the rows' least values most, and that sum. */
function bestAddition(
  costs: readonly Float64Array[],
  palette: readonly number[],
): { column: number; total: number } {
  const totals = new Float64Array(costs[0].length);
  for (const row of costs) {
    let least = Infinity;
    for (const column of palette) least = Math.min(least, row[column]);
    for (let column = 0; column < totals.length; column++) totals[column] += Math.min(least, row[column]);
  }
  const total = totals.reduce((a, b) => Math.min(a, b));
  return { column: totals.findIndex((each) => each <= total + GAIN * Math.abs(total)), total };
}

/**
 * At most `count` columns, so that the sum over the rows of each one's least value among them is small: the p-median
 * problem, by greedy additions and then swaps (Teitz and Bart).
 */
export function choosePalette(costs: readonly Float64Array[], count: number): number[] {
  const palette: number[] = [];
  let total = Infinity;
  const improves = (next: number): boolean => next + GAIN * Math.abs(next) < total;
  while (palette.length < count) {
    const best = bestAddition(costs, palette);
    if (!improves(best.total)) break;
    palette.push(best.column);
    ({ total } = best);
  }
  for (let idle = 0; idle < palette.length; idle++) {
    const old = palette.shift() as number;
    const best = bestAddition(costs, palette);
    palette.push(improves(best.total) ? best.column : old);
    if (improves(best.total)) [total, idle] = [best.total, 0];
  }
  return palette.sort((a, b) => a - b);
}
