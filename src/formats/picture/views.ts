import { boxAround } from '../../model/geometry/bounds';
import type { Vector } from '../../model/schema';
import { cross, distance, dot } from '../../model/vector';
import type { Point } from './ink';

/** A parallel projection, by the directions of the model that point right and up. */
export interface View {
  name: string;
  right: Vector;
  up: Vector;
  /** Whether lengths along the page's axes are true. */
  isTrue: boolean;
}

const PLANE: View = { name: '', right: [1, 0, 0], up: [0, 1, 0], isTrue: true };

export const SQUARE_ON: readonly View[] = [
  { name: 'Elevation, x–z', right: [1, 0, 0], up: [0, 0, 1], isTrue: true },
  { name: 'Plan', right: [1, 0, 0], up: [0, 1, 0], isTrue: true },
  { name: 'Elevation, y–z', right: [0, 1, 0], up: [0, 0, 1], isTrue: true },
];

function oblique(name: string, turn: number, tilt: number): View {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return {
    name,
    right: [cos, sin, 0],
    up: [-sin * Math.sin(tilt), cos * Math.sin(tilt), Math.cos(tilt)],
    isTrue: false,
  };
}

/** To the right and down the page. */
export function seen({ right, up }: View, at: Vector): Point {
  return [dot(at, right), -dot(at, up)];
}

export function towardEye({ right, up }: View): Vector {
  return cross(right, up);
}

export function boundsOf(points: readonly (readonly number[])[]): { min: Vector; max: Vector; size: number } {
  const { min, max } = boxAround(points);
  return { min, max, size: distance(min, max) };
}

/** Isometric, unless that hides nodes behind each other, as on a cubic lattice, or tips a long model down the page. */
export function overview(dimension: 2 | 3, nodes: readonly Vector[]): View {
  if (dimension === 2) return PLANE;
  const { min, max, size } = boundsOf(nodes);
  const [x, y, z] = max.map((value, axis) => value - min[axis]);
  const cell = size / 1000 || 1;
  const apart = (view: View): number =>
    new Set(nodes.map((at) => String(seen(view, at).map((value) => Math.round(value / cell))))).size;
  const isometric = oblique('Isometric', Math.PI / 4, Math.asin(1 / Math.sqrt(3)));
  const turned = oblique('Axonometric', 0.55, 0.38);
  if (x > 2 * Math.max(y, z)) return turned;
  if (y > 2 * Math.max(x, z)) return oblique(turned.name, Math.PI / 2 - 0.55, 0.38);
  return apart(isometric) >= apart(turned) ? isometric : turned;
}
