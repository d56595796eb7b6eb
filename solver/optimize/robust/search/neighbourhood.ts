import { norm, plusScaled, scale, unitVector } from '../../../linalg/vector';

type Smooth = (z: Float64Array) => { value: number; gradient: Float64Array };

/** Minimise the highest cost within `radius` of z = (x, p), where no limit may be positive either. Only x may change. */
export interface ErrorProblem {
  cost: Smooth;
  limits?: readonly Smooth[];
  radius: number;
  /** The nominal values of the uncertain parameters p. */
  parameters?: Float64Array;
}

export interface Neighbour {
  z: Float64Array;
  value: number;
}

const ASCENT_STEPS = 40;
const SHRINKING = 0.99;
/** Points that a projection leaves on the sphere count as inside it. */
const INSIDE = 1 + 1e-9;

export function distance(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2;
  return Math.sqrt(sum);
}

export function within(points: readonly Neighbour[], z: Float64Array, radius: number): Neighbour[] {
  return points.filter((point) => distance(point.z, z) <= radius * INSIDE);
}

export function centreOf({ parameters = new Float64Array(0) }: ErrorProblem, x: Float64Array): Float64Array {
  return Float64Array.of(...x, ...parameters);
}

/** Every point of 2n + 1 gradient ascents within the ball: from its centre, and from both ends of each axis. */
export function explore(f: Smooth, centre: Float64Array, radius: number): Neighbour[][] {
  const axes = Array.from(centre, (_, axis) => unitVector(centre.length, axis));
  const starts = [
    centre.map(() => 0),
    ...axes.flatMap((e) => [radius, -radius].map((r) => scale(e.slice(), r))),
  ];
  return starts.map((start) => {
    const path: Neighbour[] = [];
    let [offset, step] = [start, radius / 5];
    for (let count = 0; count < ASCENT_STEPS; count++, step *= SHRINKING) {
      const z = plusScaled(centre, 1, offset);
      const { value, gradient } = f(z);
      path.push({ z, value });
      const moved = plusScaled(offset, step / (norm(gradient) || 1), gradient);
      scale(moved, Math.min(1, radius / norm(moved)));
      if (distance(moved, offset) < 1e-4 * radius) break;
      offset = moved;
    }
    return path;
  });
}

export function highest(points: readonly Neighbour[]): Neighbour {
  return points.reduce((a, b) => (b.value > a.value ? b : a));
}
