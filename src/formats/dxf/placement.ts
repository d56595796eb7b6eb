import type { Vector } from '../../model/schema';
import { add, cross, norm, scale, subtract, unit } from '../../model/vector';
import { pointOf, type Entity } from './parse-drawing';

export type Placement = (point: Vector) => Vector;

/** Exact at right angles, so that a turned block gains no round-off. */
function cosineAndSine(degrees: number): [number, number] {
  const radians = ((degrees % 360) * Math.PI) / 180;
  const both: [number, number] = [Math.cos(radians), Math.sin(radians)];
  return degrees % 90 === 0 ? [Math.round(both[0]), Math.round(both[1])] : both;
}

/** From the plane of an entity's extrusion to its parent's axes, by DXF's "arbitrary axis" rule. */
export function planeOf({ numbers }: Entity): Placement {
  const extrusion = [numbers[210] ?? 0, numbers[220] ?? 0, numbers[230] ?? 1];
  if (norm(extrusion) === 0) return (point) => point;
  const z = unit(extrusion);
  const isNearZ = Math.abs(z[0]) < 1 / 64 && Math.abs(z[1]) < 1 / 64;
  const x = unit(cross(isNearZ ? [0, 1, 0] : [0, 0, 1], z));
  const y = cross(z, x);
  return ([a, b, c]) => add(add(scale(x, a), scale(y, b)), scale(z, c));
}

/** One copy of an inserted block: less its base point, scaled, stepped along the array, turned, then moved. */
export function insertionOf(insert: Entity, base: Vector, column: number, row: number): Placement {
  const {
    41: xScale = 1,
    42: yScale = 1,
    43: zScale,
    44: across = 0,
    45: up = 0,
    50: angle = 0,
  } = insert.numbers;
  const [cosine, sine] = cosineAndSine(angle);
  const [origin, plane] = [pointOf(insert, 10), planeOf(insert)];
  return (point) => {
    const [a, b, c] = subtract(point, base);
    const [x, y] = [a * xScale + column * across, b * yScale + row * up];
    // 2D programs write a z scale of 0.
    return plane(add(origin, [x * cosine - y * sine, x * sine + y * cosine, c * (zScale || 1)]));
  };
}
