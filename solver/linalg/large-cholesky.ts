import { kernel } from '../kernels/instance';
import { addressOf, type Scope, withScope } from '../kernels/memory';
import { blockOf, Eliminator } from './blocked';
import { solveLowerRows } from './cholesky';
import type { Matrix } from './matrix';

/** A symmetric matrix that is filled and factored in place, in the kernels' memory, by the whole team. */
export class LargeCholesky {
  /** The lower triangle starts as zeros, and holds L after `factor`. The upper is never written, and is not zero. */
  readonly matrix: Matrix;

  constructor(scope: Scope, order: number) {
    this.matrix = { rows: order, cols: order, data: scope.uninitialised(order * order) };
    this.clear();
  }

  clear(): void {
    kernel('clearLower')(addressOf(this.matrix.data), this.matrix.rows);
  }

  /** Returns how many pivots were not above tolerance × their own diagonal. Solutions are zero at those. */
  factor({ tolerance = 0 } = {}): number {
    const { rows: order, data } = this.matrix;
    return withScope((scope) => {
      const pivots = scope.float64(order);
      for (let i = 0; i < order; i++) pivots[i] = tolerance * Math.abs(data[i * order + i]);
      new Eliminator(scope, order, false).eliminate(blockOf(this.matrix), order, addressOf(pivots));
      return pivots.reduce((held, pivot) => held + (pivot === 0 ? 1 : 0), 0);
    });
  }

  /** x ← L⁻¹x. Returns x. */
  forward(x: Float64Array): Float64Array {
    return this.substitute('substituteForward', x);
  }

  /** x ← L⁻ᵀx. Returns x. */
  backward(x: Float64Array): Float64Array {
    return this.substitute('substituteBackward', x);
  }

  /** x ← A⁻¹x. Returns x. */
  solve(x: Float64Array): Float64Array {
    return this.backward(this.forward(x));
  }

  /** B ← B·L⁻ᵀ. Returns B. */
  forwardRows(b: Matrix): Matrix {
    return solveLowerRows(this.matrix, b);
  }

  private substitute(name: string, x: Float64Array): Float64Array {
    withScope((scope) => {
      const work = scope.float64(x);
      kernel(name)(addressOf(this.matrix.data), this.matrix.rows, addressOf(work));
      x.set(work);
    });
    return x;
  }
}
