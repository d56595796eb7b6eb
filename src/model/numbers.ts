/** The largest of 1, 2, 5, 10, 20… that is no more than the value. */
export function roundDown(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value) + 1e-12);
  return decade * ([5, 2].find((step) => step * decade <= value * (1 + 1e-12)) ?? 1);
}

/** The largest measure of any item, or 0. A spread into `Math.max` overflows the stack on a large model. */
export function largest<Item>(items: Iterable<Item>, measure: (item: Item) => number): number {
  let most = 0;
  for (const item of items) most = Math.max(most, measure(item));
  return most;
}

/** The value of largest magnitude, with its sign, or 0. */
export function peakOf(values: readonly number[]): number {
  return values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most), 0);
}
