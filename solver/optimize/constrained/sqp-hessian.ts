import { type Matrix, zeros } from '../../linalg/matrix';
import type { Programme } from '../programme';
import { isSize, reciprocalCurvature } from './sizes';
import type { Step } from './sqp-subproblem';

/** The diagonal of a reciprocal approximation to the Lagrangian. */
export function firstHessian(
  programme: Programme,
  x: Float64Array,
  objectiveGradient: Float64Array,
  active: Step['active'],
  factor = 1,
): Matrix {
  const pull = objectiveGradient.map(Math.abs);
  for (const { row, multiplier } of active) {
    for (let i = 0; i < x.length; i++) pull[i] += Math.abs(multiplier * row.normal[i]);
  }
  if (active.length > 0) pull.forEach((value, i) => (pull[i] = value / 2));
  const hessian = zeros(x.length);
  reciprocalCurvature(programme, x, pull).forEach(
    (value, i) => (hessian.data[i * (x.length + 1)] = factor * value),
  );
  return hessian;
}

/** Near an optimum the curvature in a size goes as 1/x. Rescaling for that spares BFGS from learning it. */
export function followSizes(
  programme: Programme,
  { rows: n, data }: Matrix,
  from: Float64Array,
  to: Float64Array,
): void {
  const factors = from.map((value, i) => (isSize(programme, i) ? Math.sqrt(value / to[i]) : 1));
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) data[i * n + j] *= factors[i] * factors[j];
}
