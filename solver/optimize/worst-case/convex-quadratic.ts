import { row, type Matrix } from '../../linalg/matrix';
import { combineRows, multiplyVector } from '../../linalg/products';
import { symmetricEigen } from '../../linalg/symmetric-eigen';
import { addScaled, dot, norm } from '../../linalg/vector';
import { bisect } from '../bisection';

/** Up to this many dimensions every corner of a box is visited. */
export const MOST_ENUMERATED = 20;

export interface Maximum {
  value: number;
  at: Float64Array;
}

const valueAt = (A: Matrix, g: Float64Array, w: Float64Array): number =>
  dot(w, multiplyVector(A, w)) + 2 * dot(g, w);

/** The maximum of wᵀAw + 2gᵀw over ‖w‖ ≤ 1, for A ⪰ 0. It lies at (s·I − A)·w = g, with s ≥ λmax and ‖w‖ = 1. */
export function maximumOverBall(A: Matrix, g: Float64Array): Maximum {
  const { values, vectors } = symmetricEigen(A);
  const top = values.length - 1;
  const parts = multiplyVector(vectors, g);
  const pointAt = (shift: number): Float64Array =>
    parts.map((part, i) => part && part / (values[top] - values[i] + shift));
  const isInside = (shift: number): boolean => !(norm(pointAt(shift)) > 1);
  const { high } = bisect([0, norm(g)], isInside, { isWide: (_, end, steps) => steps < 100 && end > 0 });
  // Where g has no part along the top eigenvector, the length left over goes there.
  const w = pointAt(high);
  w[top] = (w[top] < 0 ? -1 : 1) * Math.sqrt(Math.max(0, 1 - dot(w, w) + w[top] ** 2));
  const at = combineRows(vectors, w);
  return { value: valueAt(A, g, at), at };
}

/** The same over |wᵢ| ≤ 1, by visiting every corner in Gray-code order. */
export function maximumOverCorners(A: Matrix, g: Float64Array): Maximum {
  const w = new Float64Array(g.length).fill(1);
  const slope = multiplyVector(A, w);
  addScaled(slope, 1, g);
  let [value, best, at] = [0, 0, w.slice()];
  for (let corner = 1; corner < 2 ** g.length; corner++) {
    const i = 31 - Math.clz32(corner & -corner);
    value += 4 * (A.data[i * A.cols + i] - w[i] * slope[i]);
    addScaled(slope, -2 * w[i], row(A, i));
    w[i] = -w[i];
    if (value > best) [best, at] = [value, w.slice()];
  }
  return { value: valueAt(A, g, at), at };
}
