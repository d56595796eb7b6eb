import type { Ray, Sphere, Vector3 } from 'three';
import { roundDown } from '../../src/model/numbers';
import type { Lens } from '../viewport/camera/lens';
import type { Ruling } from '../viewport/render/plane-grid';
import { scaled, stepped, UNIT } from '../viewport/space';

export interface WorkPlane {
  /** The axis to which it is square: 2 for the x–y plane. */
  normal: number;
  offset: number;
  /** The spacing of its grid. */
  step: number;
}

/** The two axes that lie in each plane. */
export const IN_PLANE = [
  [1, 2],
  [0, 2],
  [0, 1],
] as const;

/** Lines are between two fifths of this and this many pixels apart. */
const WIDEST_CELL = 44;
/** Seen at a flatter angle than this, a pixel covers too much of the plane to aim with. */
const GRAZING = 0.02;

/** A spacing that is a round number of display units, each of which is `unit` long. */
export function automaticStep(pixel: number, unit: number): number {
  return roundDown((WIDEST_CELL * pixel) / unit) * unit;
}

export function originOf({ normal, offset }: WorkPlane): Vector3 {
  return scaled(UNIT[normal], offset);
}

export function meetPlane(
  ray: Ray,
  { normal, offset }: WorkPlane,
  isPerspective: boolean,
): Vector3 | undefined {
  const slope = ray.direction.getComponent(normal);
  const distance = (offset - ray.origin.getComponent(normal)) / slope;
  if (Math.abs(slope) < GRAZING || (isPerspective && distance <= 0)) return undefined;
  return stepped(ray.origin, ray.direction, distance).setComponent(normal, offset);
}

export function roundTo(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(14));
}

/** The plane's grid. Seen square on it fills the view; otherwise it fades away round the model, or round the view. */
export function rulingOf(plane: WorkPlane, lens: Lens, model?: Sphere): Ruling | undefined {
  const [u, v] = IN_PLANE[plane.normal].map((axis) => UNIT[axis]);
  const ruling = { origin: originOf(plane), u, v, step: plane.step, major: 5 };
  const { target, span, perspective } = lens.camera;
  const slope = Math.abs(lens.basis.back.getComponent(plane.normal));
  if (slope < GRAZING) return undefined;
  if (slope > 0.999 && !perspective) return ruling;
  if (model) return { ...ruling, patch: { centre: model.center, reach: 1.6 * model.radius } };
  const middle = meetPlane(lens.ray({ x: lens.size.width / 2, y: lens.size.height / 2 }), plane, perspective);
  return { ...ruling, patch: { centre: middle ?? target, reach: 1.5 * span } };
}
