import { cholesky, choleskySolve } from '../../linalg/cholesky';
import { addToDiagonal, zeros } from '../../linalg/matrix';
import { gram } from '../../linalg/products';
import { addScaled, appended, dot, scale } from '../../linalg/vector';
import { deflect } from '../constrained/feasible-directions';
import type { NonsmoothProgramme, Tangent } from './programme';

const [PHI, XI, EPSILON] = [0.1, 0.7, 0.01];

/** normalᵀv + offset ≤ 0, for v = (x, z). */
export interface Plane {
  normal: Float64Array;
  offset: number;
  multiplier: number;
}

export const heightAt = ({ normal, offset }: Plane, v: Float64Array): number => dot(normal, v) + offset;

/** value + slopeᵀ(x − y) + onZ·z ≤ 0 */
export function planeOf({ value, slope }: Tangent, y: ArrayLike<number>, onZ: number): Plane {
  return { normal: appended(slope, onZ), offset: value - dot(slope, y), multiplier: 1 };
}

/** The polyhedron of a programme's linear limits, which stay, and of its cuts, which come and go. */
export class CuttingPlanes {
  cuts: Plane[] = [];
  private readonly limits: Plane[];

  constructor({ lower, upper, linear = [] }: NonsmoothProgramme) {
    const origin = lower.map(() => 0);
    const bounds = [...lower.keys()].flatMap((i) => [
      { value: lower[i], slope: origin.with(i, -1) },
      { value: -upper[i], slope: origin.with(i, 1) },
    ]);
    this.limits = [...bounds.filter(({ value }) => value > -Infinity), ...linear].map((limit) =>
      planeOf(limit, origin, 0),
    );
  }

  isInside(v: Float64Array): boolean {
    return this.limits.every((plane) => heightAt(plane, v) < 0);
  }

  /** FDIPA's direction for minimising z with B = I, and how far it can go. Undefined once round-off has the last word. */
  direction(
    v: Float64Array,
  ): { d: Float64Array; d0: Float64Array; leastMultiplier: number; room: number } | undefined {
    const planes = [...this.limits, ...this.cuts];
    const slack = planes.map((plane) => -heightAt(plane, v));
    const w = planes.map(({ multiplier }, k) => multiplier / slack[k]);
    const weighted = zeros(v.length, planes.length);
    const inwards = new Float64Array(v.length);
    planes.forEach(({ normal }, k) => {
      const root = Math.sqrt(w[k]);
      for (let i = 0; i < v.length; i++) weighted.data[i * planes.length + k] = root * normal[i];
      addScaled(inwards, -w[k], normal);
    });
    const factor =
      w.every((weight) => weight >= 0 && weight < Infinity) && cholesky(addToDiagonal(gram(weighted), 1));
    if (!factor) return undefined;
    const up = new Float64Array(v.length).with(-1, 1);
    const d0 = scale(choleskySolve(factor, up), -1);
    const { d } = deflect(d0, choleskySolve(factor, inwards), up, XI, PHI);

    const floor = EPSILON * dot(d0, d0);
    let [leastMultiplier, room] = [0, Infinity];
    planes.forEach((plane, k) => {
      const [lambda0, approach] = [w[k] * dot(plane.normal, d0), dot(plane.normal, d)];
      leastMultiplier = Math.min(leastMultiplier, lambda0);
      plane.multiplier = Math.max(lambda0, floor);
      if (approach > 0) room = Math.min(room, slack[k] / approach);
    });
    return { d, d0, leastMultiplier, room };
  }
}
