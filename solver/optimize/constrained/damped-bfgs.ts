import type { Matrix } from '../../linalg/matrix';
import { multiplyVector } from '../../linalg/products';
import { dot } from '../../linalg/vector';

/** Updates B for the step s and the change y of the Lagrangian's gradient. Powell's damping keeps it definite. */
export function updateDampedBfgs(b: Matrix, s: Float64Array, y: Float64Array): void {
  const bs = multiplyVector(b, s);
  const sbs = dot(s, bs);
  const measured = dot(s, y);
  if (!(sbs > 0) || !Number.isFinite(measured)) return;
  const theta = measured < 0.2 * sbs ? (0.8 * sbs) / (sbs - measured) : 1;
  const damped = y.map((value, i) => theta * value + (1 - theta) * bs[i]);
  const sy = dot(s, damped);
  const { rows: n, data } = b;
  for (let i = 0; i < n; i++) {
    const gain = damped[i] / sy;
    const loss = bs[i] / sbs;
    for (let j = 0; j < n; j++) data[i * n + j] += gain * damped[j] - loss * bs[j];
  }
}
