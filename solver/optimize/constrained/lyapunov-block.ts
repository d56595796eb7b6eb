import { fromRows, type Matrix, row, symmetrise, transpose } from '../../linalg/matrix';
import { multiply, multiplyByTranspose } from '../../linalg/products';
import { symmetricEigen } from '../../linalg/symmetric-eigen';
import type { MatrixBlock, Patch } from '../programme';
import { combinePatches, derivativesOf, innerProduct, matrixOf } from './blocks';

/**
 * One block of FDIPA-SDP at one point. With G = U·diag(γ)·Uᵀ, the operator 𝓛(X) = U·[−2(UᵀXU)ᵢⱼ/(γᵢ + γⱼ)]·Uᵀ solves
 * sym(Λ′·G) = −X for Λ′, which takes the multipliers out of the Newton system.
 */
export class LyapunovBlock {
  readonly g: Matrix;
  private readonly derivatives: (readonly Patch[])[];
  private readonly gamma: Float64Array;
  private readonly u: Matrix;
  private readonly ut: Matrix;

  constructor(block: MatrixBlock, variableCount: number) {
    this.g = matrixOf(block);
    this.derivatives = derivativesOf(block, variableCount);
    const { values, vectors } = symmetricEigen(this.g);
    // −G passed a Cholesky test, so an eigenvalue that is not negative is round-off.
    this.gamma = values.map((value) => Math.min(value, Number.EPSILON * values[0]));
    this.ut = vectors;
    this.u = transpose(vectors);
  }

  /** (⟨Gₚ, X⟩)ₚ */
  pair(x: Matrix): Float64Array {
    return Float64Array.from(this.derivatives, (patches) => innerProduct(patches, x));
  }

  /** 𝓛(sym(X)) */
  solve(x: Matrix): Matrix {
    return this.solveRotated(multiplyByTranspose(multiply(this.ut, x), this.ut));
  }

  /** Λ₀ = 𝓛(sym(Λ·Σ dₚ·Gₚ)) */
  multiplierFor(lambda: Matrix, d: Float64Array): Matrix {
    return this.solve(multiply(lambda, combinePatches(this.g.rows, this.derivatives, d)));
  }

  /** H[p, q] += ⟨Gₚ, 𝓛(sym(Λ·G_q))⟩. A patch touches few rows, so Uᵀ·Λ·G_q·U is a product of thin matrices. */
  addTo(h: Matrix, lambda: Matrix): void {
    const lambdaU = multiply(lambda, this.u);
    const rowsOf = (matrix: Matrix, { indices }: Patch): Float64Array[] =>
      Array.from(indices, (i) => row(matrix, i));
    this.derivatives.forEach((patches, q) => {
      if (patches.length === 0) return;
      const left = fromRows(
        patches.flatMap((patch) => rowsOf(lambdaU, patch)),
        this.g.rows,
      );
      const right = patches.flatMap((patch) => {
        const size = patch.indices.length;
        const product = multiply(
          { rows: size, cols: size, data: patch.values },
          fromRows(rowsOf(this.u, patch)),
        );
        return Array.from(patch.indices, (_, a) => row(product, a));
      });
      const column = this.pair(this.solveRotated(multiply(transpose(left), fromRows(right, this.g.rows))));
      column.forEach((value, p) => (h.data[p * h.cols + q] += value));
    });
  }

  private solveRotated(rotated: Matrix): Matrix {
    const { gamma } = this;
    const { rows: m, data } = symmetrise(rotated);
    for (let i = 0; i < m; i++) for (let j = 0; j < m; j++) data[i * m + j] *= -2 / (gamma[i] + gamma[j]);
    return symmetrise(multiplyByTranspose(multiplyByTranspose(this.u, rotated), this.u));
  }
}
