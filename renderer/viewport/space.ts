import { Vector3 } from 'three';
import type { Project, Vector } from '../../src/model/schema';

export type Dimension = Project['dimension'];

/** Shared, so never changed in place: the same goes for every point that a scene holds. */
export const ZERO = new Vector3();
export const UNIT = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)] as const;

export function toPoint(vector: readonly number[], dimension = vector.length): Vector3 {
  return new Vector3(vector[0], vector[1], dimension > 2 ? vector[2] : 0);
}

export function toVector(point: Vector3, dimension: Dimension): Vector {
  return point.toArray().slice(0, dimension);
}

/** A moment is one number, about z, in 2D. */
export function toMoment(moment: number | readonly number[]): Vector3 {
  return typeof moment === 'number' ? new Vector3(0, 0, moment) : toPoint(moment);
}

export function scaled(vector: Vector3, factor: number): Vector3 {
  return vector.clone().multiplyScalar(factor);
}

export function stepped(from: Vector3, direction: Vector3, distance: number): Vector3 {
  return from.clone().addScaledVector(direction, distance);
}

export function between(from: Vector3, to: Vector3, fraction = 0.5): Vector3 {
  return from.clone().lerp(to, fraction);
}

/** Two unit vectors square to a unit direction. The first lies in the x–y plane, where a 2D model can show it. */
export function across(direction: Vector3): [Vector3, Vector3] {
  const level = new Vector3(-direction.y, direction.x, 0);
  const first = level.lengthSq() < 1e-12 ? UNIT[0] : level.normalize();
  return [first, direction.clone().cross(first)];
}
