import { kernel } from '../../../kernels/instance';
import { addressOf, type Scope, withScope } from '../../../kernels/memory';
import { scale } from '../../../linalg/vector';
import type { Subproblem } from './subproblem';

/** A subproblem in the kernels' memory, for as long as the scope lasts. Every vector given to it must lie there too. */
export class Bars {
  /** Of the record that the kernels read. */
  readonly address: number;
  readonly cost: Float64Array;

  constructor(
    readonly scope: Scope,
    readonly problem: Subproblem,
  ) {
    const { areaCount, forceCount, width, areaOf, tension, compression, equations, cosines, weights } =
      problem;
    const arrays = [
      scope.int32(areaOf),
      scope.float64(tension),
      scope.float64(compression),
      scope.int32(equations),
      scope.float64(cosines),
    ];
    const counts = [areaCount, forceCount, problem.bars.length, width];
    const weightsAt = weights ? addressOf(scope.float64(weights)) : 0;
    this.address = addressOf(scope.int32([...counts, ...arrays.map(addressOf), weightsAt]));
    this.cost = scope.float64(problem.cost);
  }

  /** Room for a vector laid out like z. */
  likeZ(): Float64Array {
    return this.scope.uninitialised(this.problem.areaCount + this.problem.forceCount);
  }

  /** Room for a vector laid out like the slacks. */
  likeSlacks(): Float64Array {
    return this.scope.uninitialised(2 * this.problem.forceCount + this.problem.bounds.length);
  }

  /** out −= A·z, where A·z = B·q − W·a. Returns `out`. */
  subtractProduct(z: Float64Array, out: Float64Array): Float64Array {
    kernel('subtractForces')(this.address, addressOf(z), addressOf(out));
    return out;
  }

  /** Aᵀ·y */
  multiplyTransposed(y: Float64Array, out = this.likeZ()): Float64Array {
    kernel('stretchBars')(this.address, addressOf(y), addressOf(out));
    return out;
  }

  /** Adds the gradient of xᵀs with respect to z, for multipliers x of the slacks. Returns `out`. */
  addSlackGradient(x: Float64Array, out: Float64Array): Float64Array {
    const { bounds, forceCount } = this.problem;
    kernel('addStrengthGradient')(this.address, addressOf(x), addressOf(out));
    for (let b = 0; b < bounds.length; b++) out[bounds[b].area] += bounds[b].sign * x[2 * forceCount + b];
    return out;
  }

  /** To each area's entry of a gradient, adds max(T·e, −C·e) for the entries e of its forces. Returns the gradient. */
  addStrengthWorth(gradient: Float64Array): Float64Array {
    kernel('addStrengthWorth')(this.address, addressOf(gradient));
    return gradient;
  }
}

/** One operation on an ordinary vector, with an ordinary result. */
function once(
  problem: Subproblem,
  vector: Float64Array,
  operate: (bars: Bars, copy: Float64Array) => Float64Array,
): Float64Array {
  return withScope((scope) => operate(new Bars(scope, problem), scope.float64(vector)).slice());
}

/** f − A·z */
export function unbalanced(problem: Subproblem, z: Float64Array): Float64Array {
  return once(problem, z, (bars, copy) => bars.subtractProduct(copy, bars.scope.float64(problem.space.load)));
}

/** A·z */
export function forcesOnNodes(problem: Subproblem, z: Float64Array): Float64Array {
  const { length } = problem.space.load;
  return once(problem, z, (bars, copy) => scale(bars.subtractProduct(copy, bars.scope.float64(length)), -1));
}

/** Aᵀ·y */
export function stretchesOf(problem: Subproblem, y: Float64Array): Float64Array {
  return once(problem, y, (bars, copy) => bars.multiplyTransposed(copy));
}

/** The gradient of xᵀs with respect to z. */
export function slackGradient(problem: Subproblem, x: Float64Array): Float64Array {
  return once(problem, x, (bars, copy) => bars.addSlackGradient(copy, bars.likeZ().fill(0)));
}
