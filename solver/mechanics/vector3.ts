import type { Vector3 } from './structure';

export const AXES: readonly Vector3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

export const ZERO: Vector3 = [0, 0, 0];

export function dot3(a: Vector3, b: Vector3): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function norm3(a: Vector3): number {
  return Math.sqrt(dot3(a, a));
}

export function cross(a: Vector3, b: Vector3): Vector3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function scaled3(a: Vector3, factor: number): Vector3 {
  return [factor * a[0], factor * a[1], factor * a[2]];
}

/** a + factor·b */
export function plus3(a: Vector3, b: Vector3, factor = 1): Vector3 {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function unit3(a: Vector3): Vector3 {
  const length = norm3(a);
  return [a[0] / length, a[1] / length, a[2] / length];
}

/** The part of `a` at right angles to a unit vector. */
export function across(a: Vector3, unit: Vector3): Vector3 {
  return plus3(a, unit, -dot3(a, unit));
}

export function vectorAt(values: ArrayLike<number>, start: number): Vector3 {
  return [values[start], values[start + 1], values[start + 2]];
}

export function addVectorAt(values: Float64Array, start: number, a: Vector3, factor = 1): void {
  for (let axis = 0; axis < 3; axis++) values[start + axis] += factor * a[axis];
}

export function distance(a: Vector3, b: Vector3): number {
  const x = a[0] - b[0];
  const y = a[1] - b[1];
  const z = a[2] - b[2];
  return Math.sqrt(x * x + y * y + z * z);
}
