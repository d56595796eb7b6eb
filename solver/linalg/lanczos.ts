import { kernel } from '../kernels/instance';
import { addressOf, withScope } from '../kernels/memory';
import { resident } from './blocked';
import type { Matrix } from './matrix';
import { randomVector, seededRandom } from './random';
import { addScaled, dot } from './resident-vector';
import { diagonaliseTridiagonal } from './tridiagonal';
import { norm } from './vector';

/** A symmetric matrix known by its product. It must leave x as it is. */
type Operator = (x: Float64Array) => Float64Array;

const STEPS_BETWEEN_TESTS = 4;
const LEAST_STEPS = 12;

/**
 * The smallest eigenvalue by Lanczos steps, less the residual of its Ritz vector, so that it errs on the low
 * side: by at most tolerance·max(|λ|, floor). An estimate, not a proof.
 */
export function smallestEigenvalue(apply: Operator, order: number, tolerance = 1e-8, floor = 0): number {
  if (order === 0) return Infinity;
  return withScope((scope) => {
    const next = scope.float64(randomVector(order, seededRandom(order)));
    let basis = scope.float64(order * LEAST_STEPS);
    const diagonal: number[] = [];
    const beside: number[] = [];
    for (let steps = 1, length = norm(next); ; steps++) {
      if (steps * order > basis.length) {
        const longer = scope.float64(2 * basis.length);
        longer.set(basis);
        basis = longer;
      }
      const latest = basis.subarray((steps - 1) * order, steps * order);
      addScaled(latest, 1 / length, next);
      next.set(apply(latest));
      const before = Math.sqrt(dot(next, next));
      if (!Number.isFinite(before)) return NaN;
      diagonal.push(dot(next, latest));
      length = kernel('orthogonalise')(addressOf(basis), order, steps, addressOf(next));
      beside.push(length);
      const exhausted = steps === order || length <= 1e-14 * before;
      if (exhausted || (steps >= LEAST_STEPS && steps % STEPS_BETWEEN_TESTS === 0)) {
        const { value, residual } = lowestRitzValue(diagonal, beside);
        if (exhausted) return value;
        if (residual <= tolerance * Math.max(Math.abs(value), floor)) return value - residual;
      }
    }
  });
}

function lowestRitzValue(diagonal: number[], beside: number[]): { value: number; residual: number } {
  const values = new Float64Array(diagonal);
  const lastEntries = new Float64Array(values.length);
  lastEntries[values.length - 1] = 1;
  diagonaliseTridiagonal(values, new Float64Array(beside), (i, cosine, sine) => {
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
      return to;
    };
    return smallestEigenvalue(apply, order, 1e-3, 1);
  });
  return lowest >= 0 ? Infinity : -1 / lowest;
}
