import type { Vector } from '../schema';

/** Where a point lies between the ends of a segment, as a fraction of its length, if it does. */
export function fractionAlong(a: Vector, b: Vector, point: Vector, tolerance: number): number | undefined {
  let squared = 0;
  let along = 0;
  for (let axis = 0; axis < a.length; axis++) {
    squared += (b[axis] - a[axis]) ** 2;
    along += (b[axis] - a[axis]) * (point[axis] - a[axis]);
  }
  const fraction = along / squared;
  if (!(Math.min(fraction, 1 - fraction) * Math.sqrt(squared) > tolerance)) return undefined;
  let off = 0;
  for (let axis = 0; axis < a.length; axis++)
    off += (a[axis] + fraction * (b[axis] - a[axis]) - point[axis]) ** 2;
  return off <= tolerance ** 2 ? fraction : undefined;
}
