import { cholesky, choleskyInverse } from '../../../linalg/cholesky';
import type { Matrix } from '../../../linalg/matrix';
import type { Contraction, StabilityBlock } from './stability-block';

/** One block of S and its multiplier X at an iterate, both proved positive definite by their factors. */
export class Cone {
  private inverse: Matrix | undefined;
  private contractedX: Contraction | undefined;
  private contractedZ: Contraction | undefined;

  private constructor(
    readonly block: StabilityBlock,
    readonly S: Matrix,
    readonly X: Matrix,
    readonly factorOfS: Matrix,
    readonly factorOfX: Matrix,
  ) {}

  static at(block: StabilityBlock, z: Float64Array, shift: number, X: Matrix): Cone | undefined {
    const S = block.valueAt(z, shift);
    const factorOfS = cholesky(S);
    const factorOfX = factorOfS && cholesky(X);
    return factorOfS && factorOfX && new Cone(block, S, X, factorOfS, factorOfX);
  }

  /** S⁻¹ */
  get Z(): Matrix {
    return (this.inverse ??= choleskyInverse(this.factorOfS));
  }

  get onX(): Contraction {
    return (this.contractedX ??= this.block.contract(this.X));
  }

  get onZ(): Contraction {
    return (this.contractedZ ??= this.block.contract(this.Z));
  }
}
