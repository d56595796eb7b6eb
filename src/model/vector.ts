import type { Vector } from './schema';

// A 2D vector counts as a 3D one with z = 0.

export function add(a: Vector, b: Vector): Vector {
  return a.map((value, axis) => value + (b[axis] ?? 0));
}

export function subtract(a: Vector, b: Vector): Vector {
  return a.map((value, axis) => value - (b[axis] ?? 0));
}

export function scale(a: Vector, factor: number): Vector {
  return a.map((value) => value * factor + 0);
}

export function between(a: Vector, b: Vector, fraction: number): Vector {
  return a.map((value, axis) => value + (b[axis] - value) * fraction);
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + (a[2] ?? 0) * (b[2] ?? 0);
}

export function cross([ax, ay, az = 0]: Vector, [bx, by, bz = 0]: Vector): Vector {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

export function norm(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vector, b: Vector): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + ((a[2] ?? 0) - (b[2] ?? 0)) ** 2);
}

export function unit(a: Vector): Vector {
  return scale(a, 1 / norm(a));
}

export function zeros(dimension: number): Vector {
  return new Array<number>(dimension).fill(0);
}
