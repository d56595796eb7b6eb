/** The numbers that a field accepts. `min` and `max` are allowed themselves; `above` and `below` are not. */
export interface Range {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
  integer?: boolean;
}

export function requireInRange(value: number, range: Range, format: (limit: number) => string): void {
  const { min, max, above, below, integer } = range;
  if (integer && !Number.isInteger(value)) throw new RangeError('Must be a whole number');
  if (min !== undefined && value < min) throw new RangeError(`Must be at least ${format(min)}`);
  if (max !== undefined && value > max) throw new RangeError(`Must be at most ${format(max)}`);
  if (above !== undefined && value <= above) throw new RangeError(`Must be more than ${format(above)}`);
  if (below !== undefined && value >= below) throw new RangeError(`Must be less than ${format(below)}`);
}
