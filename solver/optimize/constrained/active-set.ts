import { kernel } from '../../kernels/instance';
import { addressOf, type Scope } from '../../kernels/memory';
import type { Matrix } from '../../linalg/matrix';

/** The factors of Goldfarb and Idnani: J·Jᵀ = H⁻¹ and JᵀN = [R; 0], kept up as normals join and leave N. */
export class ActiveSet {
  /** For the normal n last resolved: the step that changes nᵀd and keeps the active constraints as they are. */
  readonly step: Float64Array;
  /** The part of that normal that the active normals span, as their coefficients. */
  readonly shares: Float64Array;
  /** Unless H is positive definite, nothing else may be used. */
  readonly isConvex: boolean;
  private readonly n: number;
  private count = 0;
  private reach = 0;
  /** The columns of J, and of R, one after another. */
  private basis: Float64Array;
  private triangle: Float64Array;
  private readonly at: Record<'basis' | 'triangle' | 'coordinates' | 'step' | 'shares', number>;
  private readonly kernels = {
    resolve: kernel('resolveNormal'),
    add: kernel('addNormal'),
    remove: kernel('removeNormal'),
  };

  constructor(scope: Scope, hessian: Matrix) {
    const n = hessian.rows;
    this.n = n;
    this.basis = scope.float64(n * n);
    // R has no column yet, so its place holds the Cholesky factor for now.
    this.triangle = scope.float64(hessian.data);
    this.step = scope.uninitialised(n);
    this.shares = scope.uninitialised(n);
    this.at = {
      basis: addressOf(this.basis),
      triangle: addressOf(this.triangle),
      coordinates: scope.reserve(8 * n),
      step: addressOf(this.step),
      shares: addressOf(this.shares),
    };
    this.isConvex = kernel('startBasis')(this.at.triangle, n, this.at.basis) !== 0;
  }

  /**
   * Sets `step` and `shares` for `sign` times the normal at an address or, with the address 0, for `sign` on an axis.
   * Returns nᵀ·step, which is 0 where n depends on the active normals.
   */
  resolve(normal: number, axis: number, sign: number): number {
    const { basis, triangle, coordinates, step, shares } = this.at;
    this.reach = this.kernels.resolve(
      basis,
      triangle,
      this.n,
      this.count,
      normal,
      axis,
      sign,
      coordinates,
      step,
      shares,
    );
    return this.reach;
  }

  /** Adds the normal last resolved. */
  add(): void {
    const { basis, triangle, coordinates, step } = this.at;
    this.kernels.add(basis, triangle, this.n, this.count++, coordinates, step, this.reach);
  }

  remove(position: number): void {
    this.kernels.remove(this.at.basis, this.at.triangle, this.n, this.count--, position);
  }

  /** The shortest step, in the metric of H, with Nᵀd = −residuals. */
  cancel(residuals: readonly number[]): Float64Array {
    const { n, basis, triangle } = this;
    const step = new Float64Array(n);
    const weights: number[] = [];
    for (let i = 0; i < this.count; i++) {
      let rest = -residuals[i];
      for (let k = 0; k < i; k++) rest -= triangle[i * n + k] * weights[k];
      const weight = rest / triangle[i * n + i];
      weights.push(weight);
      for (let k = 0; k < n; k++) step[k] += weight * basis[i * n + k];
    }
    return step;
  }

  /** Copies what `cancel` needs, so that it outlasts the scope. Nothing else may be called afterwards. */
  detach(): void {
    this.basis = this.basis.slice(0, this.count * this.n);
    this.triangle = this.triangle.slice(0, this.count * this.n);
  }
}
