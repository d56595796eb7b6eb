import { cholesky } from '../../linalg/cholesky';
import { type Matrix, zeros } from '../../linalg/matrix';
import type { Evaluation, MatrixBlock, MatrixEvaluation, Patch } from '../programme';

export function blocksOf(at: Evaluation): readonly MatrixBlock[] {
  return (at as Partial<MatrixEvaluation>).blocks ?? [];
}

export function matrixOf({ order, value }: MatrixBlock): Matrix {
  return { rows: order, cols: order, data: value };
}

/** The Cholesky factor of −G; undefined unless the block holds strictly. */
export function slackFactor({ order, value }: MatrixBlock): Matrix | undefined {
  return cholesky({ rows: order, cols: order, data: value.map((entry) => -entry) });
}

/** tr(P·X), where P is the sum of the patches. */
export function innerProduct(patches: readonly Patch[], { cols, data }: Matrix): number {
  let total = 0;
  for (const { indices, values } of patches) {
    const size = indices.length;
    for (let a = 0; a < size; a++) {
      for (let b = 0; b < size; b++) total += values[a * size + b] * data[indices[a] * cols + indices[b]];
    }
  }
  return total;
}

/** Σ weights[p]·derivatives[p] as a dense matrix. */
export function combinePatches(
  order: number,
  derivatives: readonly (readonly Patch[])[],
  weights: ArrayLike<number>,
): Matrix {
  const sum = zeros(order);
  derivatives.forEach((patches, p) => {
    for (const { indices, values } of patches) {
      const size = indices.length;
      for (let a = 0; a < size; a++) {
        for (let b = 0; b < size; b++)
          sum.data[indices[a] * order + indices[b]] += weights[p] * values[a * size + b];
      }
    }
  });
  return sum;
}

export function derivativesOf(block: MatrixBlock, variableCount: number): (readonly Patch[])[] {
  return Array.from({ length: variableCount }, (_, p) => block.derivative(p));
}
