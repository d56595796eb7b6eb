import { kernel } from '../kernels/instance';
import { addressOf, type Scope, withScope } from '../kernels/memory';
import { resident } from './blocked';
import type { Matrix } from './matrix';
import { randomVector, seededRandom } from './random';
import { addScaled, dot } from './resident-vector';
import { diagonaliseTridiagonal } from './tridiagonal';
import { maxNorm, norm, scale } from './vector';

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
    const krylov = new Krylov(scope, apply, order);
    for (let steps = 1; krylov.extend(); steps++) {
      if (krylov.isExhausted || (steps >= LEAST_STEPS && steps % STEPS_BETWEEN_TESTS === 0)) {
        const { value, residual } = lowestRitzValue(krylov.diagonal, krylov.beside);
        if (krylov.isExhausted) return value;
        if (residual <= tolerance * Math.max(Math.abs(value), floor)) return value - residual;
      }
    }
    return NaN;
  });
}

/**
 * The Ritz vector of the largest eigenvalue, once its residual seems to be allowed or the steps are spent, and an
 * estimate of the largest magnitude of any eigenvalue. The caller must test it. Undefined if a number overflows.
 */
export function leadingRitzVector(
  apply: Operator,
  order: number,
  maxSteps: number,
  allowedResidual: (value: number, radius: number) => number,
): { vector: Float64Array; radius: number; steps: number } | undefined {
  return withScope((scope) => {
    const krylov = new Krylov(scope, apply, order);
    const { diagonal, beside } = krylov;
    for (let steps = 1; krylov.extend(); steps++) {
      const isLast = krylov.isExhausted || steps >= maxSteps;
      if (!isLast && (steps < LEAST_STEPS || steps % STEPS_BETWEEN_TESTS !== 0)) continue;
      const values = new Float64Array(diagonal);
      diagonaliseTridiagonal(values, new Float64Array(beside));
      const value = values.sort()[steps - 1];
      const radius = maxNorm(values);
      // (T − value·I)·weights = 0, from the last row upwards: the weights grow that way, so it is stable.
      const weights = new Float64Array(steps + 1);
      weights[steps - 1] = 1;
      for (let k = steps - 1; k > 0; k--)
        weights[k - 1] = ((value - diagonal[k]) * weights[k] - beside[k] * weights[k + 1]) / beside[k - 1];
      const length = norm(weights);
      if (!(length < Infinity)) break;
      if (isLast || beside[steps - 1] / length <= allowedResidual(value, radius))
        return { vector: krylov.combine(scale(weights, 1 / length)), radius, steps };
    }
    return undefined;
  });
}

/** An orthonormal basis of a Krylov space from a random start, and the tridiagonal T that the operator is in it. */
class Krylov {
  readonly diagonal: number[] = [];
  readonly beside: number[] = [];
  isExhausted = false;
  private readonly next: Float64Array;
  private basis: Float64Array;

  constructor(
    private readonly scope: Scope,
    private readonly apply: Operator,
    private readonly order: number,
  ) {
    this.next = scope.float64(randomVector(order, seededRandom(order)));
    this.basis = scope.float64(order * LEAST_STEPS);
  }

  /** One step. False if the product is not finite. */
  extend(): boolean {
    const { order, next, diagonal, beside } = this;
    const steps = diagonal.length + 1;
    if (steps * order > this.basis.length) {
      const longer = this.scope.float64(2 * this.basis.length);
      longer.set(this.basis);
      this.basis = longer;
    }
    const latest = this.vector(steps - 1);
    addScaled(latest, 1 / (beside.at(-1) ?? norm(next)), next);
    next.set(this.apply(latest));
    const before = Math.sqrt(dot(next, next));
    if (!Number.isFinite(before)) return false;
    diagonal.push(dot(next, latest));
    const length = kernel('orthogonalise')(addressOf(this.basis), order, steps, addressOf(next));
    beside.push(length);
    this.isExhausted = steps === order || length <= 1e-14 * before;
    return true;
  }

  /** Σ weights[k]·basis[k], as a vector that outlasts the scope. */
  combine(weights: Float64Array): Float64Array {
    const total = this.scope.float64(this.order);
    for (let k = 0; k < this.diagonal.length; k++) addScaled(total, weights[k], this.vector(k));
    return total.slice();
  }

  private vector(k: number): Float64Array {
    return this.basis.subarray(k * this.order, (k + 1) * this.order);
  }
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
