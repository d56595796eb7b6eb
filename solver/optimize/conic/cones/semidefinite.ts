import type { Scope } from '../../../kernels/memory';
import { cholesky, choleskyInverse } from '../../../linalg/cholesky';
import { stepToBoundary } from '../../../linalg/lanczos';
import { addToDiagonal, identity, type Matrix, symmetrise, zeros } from '../../../linalg/matrix';
import { multiplyByTranspose } from '../../../linalg/products';
import { addScaled, scale } from '../../../linalg/vector';
import type { MatrixInequality } from '../problem';
import type { Cone } from './cone';
import { denseTerm, MatrixMap } from './matrix-map';
import { MatrixSchur } from './matrix-schur';

/** One matrix inequality, in the HKM direction: W·ds = sym(Z·dS·S⁻¹). */
export class SemidefiniteCone implements Cone {
  readonly map: MatrixMap;
  readonly degree: number;
  readonly cliques: number[][];
  private readonly schur: MatrixSchur;
  private z = zeros(0);
  private inverse = zeros(0);
  private sFactor = zeros(0);
  private zFactor = zeros(0);

  constructor(
    scope: Scope,
    private readonly inequality: MatrixInequality,
    unknowns: number,
  ) {
    this.map = new MatrixMap(inequality, unknowns);
    this.degree = inequality.order;
    this.schur = new MatrixSchur(scope, inequality.order, this.map.terms);
    this.cliques = [this.schur.clique];
  }

  start(s: Float64Array, z: Float64Array): void {
    const { typical, order } = this.inequality;
    const given = typical && denseTerm(typical, order);
    const factor = given && cholesky(given);
    s.set((factor ? given : identity(order)).data);
    z.set((factor ? choleskyInverse(factor) : identity(order)).data);
  }

  moveTo(s: Float64Array, z: Float64Array): boolean {
    const sFactor = cholesky(this.square(s));
    const zFactor = sFactor && cholesky(this.square(z));
    if (!sFactor || !zFactor) return false;
    [this.z, this.inverse, this.sFactor, this.zFactor] = [
      this.square(z),
      choleskyInverse(sFactor),
      sFactor,
      zFactor,
    ];
    return true;
  }

  weigh(ds: Float64Array, out: Float64Array): void {
    out.set(this.timesInverse(multiplyByTranspose(this.z, this.square(ds))));
  }

  addSchur(values: Float64Array, slots: Int32Array): void {
    this.schur.add(this.z, this.inverse, values, slots);
  }

  /** sym((σμ·I − dZ·dS)·S⁻¹) − Z */
  target(sigmaMu: number, ds: Float64Array, dz: Float64Array, out: Float64Array): void {
    const product = multiplyByTranspose(this.square(dz), this.square(ds));
    scale(product.data, -1);
    out.set(addScaled(this.timesInverse(addToDiagonal(product, sigmaMu)), -1, this.z.data));
  }

  longestStep(ds: Float64Array, dz: Float64Array): number {
    return Math.min(
      stepToBoundary(this.sFactor, this.square(ds)),
      stepToBoundary(this.zFactor, this.square(dz)),
    );
  }

  private timesInverse(a: Matrix): Float64Array {
    return symmetrise(multiplyByTranspose(a, this.inverse)).data;
  }

  private square(data: Float64Array): Matrix {
    return { rows: this.degree, cols: this.degree, data };
  }
}
