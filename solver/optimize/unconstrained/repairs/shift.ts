import { diagonalOf, shiftSparse } from '../../../linalg/sparse/symmetric';
import { maxNorm } from '../../../linalg/vector';
import { ifCholeskyFails, unrepaired } from './model';

const MOST_SHIFTS = 40;

/** G + τI, with τ the first of 1e-6·max|Gᵢᵢ| and its tenfolds at which Cholesky succeeds. */
export const shifted = ifCholeskyFails((G) => {
  const first = 1e-6 * (maxNorm(diagonalOf(G)) || 1);
  for (let power = 0; power < MOST_SHIFTS; power++) {
    const model = unrepaired(shiftSparse(G, first * 10 ** power));
    if (model) return model;
  }
  return undefined;
});
