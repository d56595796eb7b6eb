import { refuse } from '../input-error';
import type { Member, Vector } from '../schema';
import { add, cross, dot, norm, scale, subtract, unit } from '../vector';
import { patch } from './lists';
import { cleanPoint } from './node-placer';

/** A rigid motion or a reflection: what it does to points, and to directions unless it is a plain shift. */
export interface Motion {
  point(at: Vector): Vector;
  direction?(along: Vector): Vector;
}

/** Right-handed, in radians, about the z axis unless another is given. */
export interface Turn {
  centre: Vector;
  axis?: Vector;
  angle: number;
}

export interface Plane {
  point: Vector;
  normal: Vector;
}

function directionOf(vector: Vector, name: string): Vector {
  return norm(vector) > 0 ? unit(vector) : refuse(`The ${name} needs a direction`);
}

function about(centre: Vector, direction: (along: Vector) => Vector): Motion {
  return { point: (at) => add(direction(subtract(at, centre)), centre), direction };
}

export function shifting(offset: Vector): Motion {
  return { point: (at) => add(at, offset) };
}

/** Rodrigues: v·cos θ + (k × v)·sin θ + k (k·v)(1 − cos θ). */
export function turning({ centre, axis = [0, 0, 1], angle }: Turn): Motion {
  const k = directionOf(axis, 'axis');
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return about(centre, (v) =>
    add(add(scale(v, cos), scale(cross(k, v), sin)), scale(k, dot(k, v) * (1 - cos))),
  );
}

export function reflecting({ point, normal }: Plane): Motion {
  const n = directionOf(normal, 'mirror');
  return about(point, (v) => subtract(v, scale(n, 2 * dot(n, v))));
}

/** The sine of an angle that counts as none. */
export const PARALLEL = 1e-6;

/** In 3D, for a member that runs along `span`. */
export function defaultUp(span: Vector): Vector {
  return Math.hypot(span[0], span[1]) <= PARALLEL * norm(span) ? [1, 0, 0] : [0, 0, 1];
}

/** The member with its cross-section carried round by the motion. `span` is its direction beforehand. */
export function orient(member: Member, span: Vector, { direction }: Motion): Member {
  if (!direction || (!member.up && (member.type !== 'beam' || span.length === 2))) return member;
  const up = cleanPoint(direction(member.up ?? defaultUp(span)));
  const along = unit(direction(span));
  const isDefault = !member.up && Math.abs(dot(up, unit(cross(along, defaultUp(along))))) < PARALLEL;
  return isDefault ? member : patch(member, { up });
}
