import type { Vector3 } from 'three';
import { toPoint, UNIT, type Dimension } from '../space';
import type { Bar } from './skeleton';

/** A member leaning less than this, in radians, is a column. */
const PLUMB = 1e-6;

/** x runs along the member, y lies in the plane of x and `up`, and z = x × y. In 2D, z is global z. */
export function localAxes({ from, to, member }: Bar, dimension: Dimension): [Vector3, Vector3, Vector3] {
  const x = to.at.clone().sub(from.at).normalize();
  if (dimension === 2) return [x, UNIT[2].clone().cross(x), UNIT[2]];
  const up = member?.up ? toPoint(member.up) : UNIT[Math.hypot(x.x, x.y) < PLUMB ? 0 : 2];
  const z = x.clone().cross(up).normalize();
  return [x, z.clone().cross(x), z];
}
