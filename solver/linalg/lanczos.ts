import { kernel } from '../kernels/instance';
import { addressOf, withScope } from '../kernels/memory';
import { resident } from './blocked';
import type { Matrix } from './matrix';
import { randomVector, seededRandom } from './random';
import { diagonaliseTridiagonal } from './tridiagonal';
import { addScaled, dot, norm, scale } from './vector';

/** A symmetric matrix known by its product, which must be a new vector. */
export type Operator = (x: Float64Array) => Float64Array;

const STEPS_BETWEEN_TESTS = 4;
const LEAST_STEPS = 12;

/**
 * The smallest eigenvalue by Lanczos steps, less the residual of its Ritz vector, so that it errs on the low
 * side: by at most tolerance·max(|λ|, floor). An estimate, not a proof.
 */
export function smallestEigenvalue(apply: Operator, order: number, tolerance = 1e-8, floor = 0): number {
  if (order === 0) return Infinity;
  const start = randomVector(order, seededRandom(order));
  const basis = [scale(start, 1 / norm(start))];
  const diagonal: number[] = [];
  const beside: number[] = [];
  for (let steps = 1; ; steps++) {
    const next = apply(basis[steps - 1]);
    const before = norm(next);
    if (!Number.isFinite(before)) return NaN;
    diagonal.push(dot(next, basis[steps - 1]));
    for (let pass = 0; pass < 2; pass++) for (const q of basis) addScaled(next, -dot(next, q), q);
    const length = norm(next);
    beside.push(length);
    const exhausted = steps === order || length <= 1e-14 * before;
    if (exhausted || (steps >= LEAST_STEPS && steps % STEPS_BETWEEN_TESTS === 0)) {
      const { value, residual } = lowestRitzValue(diagonal, beside);
      if (exhausted) return value;
      if (residual <= tolerance * Math.max(Math.abs(value), floor)) return value - residual;
    }
    basis.push(scale(next, 1 / length));
  }
}

function lowestRitzValue(diagonal: number[], beside: number[]): { value: number; residual: number } {
  const values = Float64Array.from(diagonal);
  const lastEntries = new Float64Array(values.length);
  lastEntries[values.length - 1] = 1;
  diagonaliseTridiagonal(values, Float64Array.from(beside), (i, cosine, sine) => {
    const x = lastEntries[i];
    lastEntries[i] = cosine * x - sine * lastEntries[i + 1];
    lastEntries[i + 1] = sine * x + cosine * lastEntries[i + 1];
  });
  const lowest = values.reduce((best, value, i) => (value < values[best] ? i : best), 0);
  return { value: values[lowest], residual: Math.abs(beside[values.length - 1] * lastEntries[lowest]) };
}

/**
 * The largest t with L·Lᵀ + t·D ⪰ 0, or Infinity: −1/λmin(L⁻¹·D·L⁻ᵀ). Steps up to about 1 are found to 0.1 %,
 * on the short side; the next factorisation is what proves them.
 */
export function stepToBoundary(factor: Matrix, direction: Matrix): number {
  const order = factor.rows;
  const lowest = withScope((scope) => {
    const [from, to] = [scope.float64(order), scope.float64(order)];
    const [l, d, x, y] = [resident(scope, factor).data, resident(scope, direction).data, from, to].map(
      addressOf,
    );
    const apply: Operator = (vector) => {
      from.set(vector);
      kernel('substituteBackward')(l, order, x);
      kernel('multiplySquare')(d, order, x, y);
      kernel('substituteForward')(l, order, y);
      return to.slice();
    };
    return smallestEigenvalue(apply, order, 1e-3, 1);
  });
  return lowest >= 0 ? Infinity : -1 / lowest;
}
