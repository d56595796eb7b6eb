import { kernel } from '../../kernels/instance';
import { addressOf, type Scope } from '../../kernels/memory';
import { factorFronts } from './multifrontal';
import { backward, ResidentSubstitution, substitute } from './substitution';
import { type Symbolic, symbolicFactor } from './symbolic';
import type { SparsePattern, SparseSymmetric } from './symmetric';

interface FactorOptions {
  /**
   * `positive`, the default, holds every pivot that is not clearly positive. `signed` holds only those near zero,
   * and counts the negative ones; it does not pivot for stability, so it suits Sturm counts and quasi-definite matrices.
   */
  pivots?: 'positive' | 'signed';
  /** A pivot is held at or below this fraction of its own diagonal entry. Default 1e-11. */
  tolerance?: number;
  /** Keeps L in the kernels' memory, where single solves are quicker. The factor then ends with the scope. */
  scope?: Scope;
}

export function factorSparse(a: SparseSymmetric, options: FactorOptions = {}): SparseFactor {
  return new SparseFactor(a.pattern, options).refactor(a);
}

/** P·A·Pᵀ = L·S·Lᵀ, with S a diagonal of signs. The unknown of a held pivot is fixed at zero, and its equation dropped. */
export class SparseFactor {
  readonly order: number;
  /** The number of negative eigenvalues, if pivots are signed. */
  negative = 0;
  /** The rows of A whose pivots were held, ascending. */
  held: number[] = [];
  /** The least ratio of a pivot that was not held to its diagonal entry, in magnitude. */
  smallestPivot = 1;
  private readonly symbolic: Symbolic;
  private readonly values: Float64Array;
  private readonly pivots: Float64Array;
  private readonly onKernels: ResidentSubstitution | undefined;

  constructor(
    private readonly pattern: SparsePattern,
    private readonly options: FactorOptions = {},
  ) {
    this.order = pattern.order;
    this.symbolic = symbolicFactor(pattern);
    const { scope } = options;
    const { factorLength } = this.symbolic;
    this.values = scope ? scope.uninitialised(factorLength) : new Float64Array(factorLength);
    this.onKernels = scope && new ResidentSubstitution(scope, this.symbolic, this.values);
    this.pivots = new Float64Array(pattern.order);
  }

  /** Becomes the factor of another matrix on the same pattern. */
  refactor({ pattern, values }: SparseSymmetric): this {
    if (pattern !== this.pattern) throw new RangeError('A factor can only be reused on its own pattern.');
    const { pivots, symbolic, order } = this;
    const { placeOf } = symbolic;
    const tolerance = this.options.tolerance ?? 1e-11;
    for (let j = 0; j < order; j++) pivots[placeOf[j]] = tolerance * Math.abs(values[pattern.starts[j]]);
    factorFronts(symbolic, values, this.options.pivots === 'signed', this.values, pivots);

    [this.negative, this.held, this.smallestPivot] = [0, [], 1];
    for (let j = 0; j < order; j++) {
      const pivot = pivots[placeOf[j]];
      if (pivot < 0) this.negative++;
      if (pivot === 0) this.held.push(j);
      else this.smallestPivot = Math.min(this.smallestPivot, Math.abs(pivot / values[pattern.starts[j]]));
    }
    return this;
  }

  /** A⁻¹b as a new vector. With held pivots it solves A·x = b if b is in the range of A: test the residual. */
  solve(b: ArrayLike<number>): Float64Array {
    return this.solveMany([b])[0];
  }

  solveMany(bs: readonly ArrayLike<number>[]): Float64Array[] {
    const ys = this.forward(bs);
    if (this.negative > 0) {
      for (const y of ys) for (let i = 0; i < y.length; i++) if (this.pivots[i] < 0) y[i] = -y[i];
    }
    return this.backward(ys);
  }

  /**
   * X ← A⁻¹X with nothing copied, for a factor with a scope and positive pivots. X lies in the kernels' memory, with a
   * row of `lanes` entries (1, or a multiple of 4) for each unknown, in the order of elimination.
   */
  solveInPlace(x: Float64Array, lanes: number): void {
    if (!this.onKernels || this.negative > 0) throw new RangeError('This factor cannot solve in place.');
    this.onKernels.solve(x, lanes);
  }

  /** L⁻¹·P·b for each b: the first half of a solve. */
  forward(bs: readonly ArrayLike<number>[]): Float64Array[] {
    const ys = bs.map((b) => gather(b, this.symbolic.permutation));
    this.substitute('forward', ys);
    return ys;
  }

  /** Pᵀ·L⁻ᵀ·y for each y: the second half. */
  backward(ys: readonly Float64Array[]): Float64Array[] {
    const xs = ys.map((y) => y.slice());
    this.substitute('backward', xs);
    return xs.map((x) => gather(x, this.symbolic.placeOf));
  }

  /** y ↦ L⁻¹·P·B·Pᵀ·L⁻ᵀ·y on the kernels, which get copies of L and B. It ends with the scope. */
  reduction(scope: Scope, { pattern, values }: SparseSymmetric): (y: Float64Array) => Float64Array {
    const { symbolic, order } = this;
    const lower = this.onKernels ?? new ResidentSubstitution(scope, symbolic, scope.float64(this.values));
    const [from, to] = [scope.uninitialised(order), scope.uninitialised(order)];
    const [starts, rows, places] = [pattern.starts, pattern.rows, symbolic.placeOf].map((list) =>
      addressOf(scope.int32(list)),
    );
    const entries = addressOf(scope.float64(values));
    const multiply = kernel('multiplyPermuted');
    return (y) => {
      from.set(y);
      lower.run('backwardFactor', from);
      multiply(starts, rows, entries, order, places, from.byteOffset, to.byteOffset);
      lower.run('forwardFactor', to);
      return to.slice();
    };
  }

  /**
   * For an entry of `held`: the x that is 1 there and 0 at the other held rows, and whose xᵀA·x is that pivot.
   * If A is semidefinite, A·x = 0.
   */
  nullVector(heldRow: number): Float64Array {
    const { placeOf } = this.symbolic;
    if (this.pivots[placeOf[heldRow]] !== 0)
      throw new RangeError(`The pivot of row ${heldRow} was not held.`);
    const x = new Float64Array(this.order);
    x[placeOf[heldRow]] = 1;
    backward(this.symbolic, this.values, x, placeOf[heldRow]);
    return gather(x, placeOf);
  }

  private substitute(direction: 'forward' | 'backward', vectors: readonly Float64Array[]): void {
    if (this.onKernels && vectors.length === 1) this.onKernels.substitute(direction, vectors[0]);
    else substitute(this.symbolic, this.values, direction, vectors);
  }
}

function gather(from: ArrayLike<number>, indices: Int32Array): Float64Array {
  const gathered = new Float64Array(indices.length);
  for (let i = 0; i < indices.length; i++) gathered[i] = from[indices[i]];
  return gathered;
}
