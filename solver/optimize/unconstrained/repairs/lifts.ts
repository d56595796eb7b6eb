import { combineRows, multiplyVector } from '../../../linalg/products';
import { toDense } from '../../../linalg/sparse/symmetric';
import { symmetricEigen } from '../../../linalg/symmetric-eigen';
import { maxNorm } from '../../../linalg/vector';
import { Elimination } from './elimination';
import { ifCholeskyFails, LIFT } from './model';

/** Bunch and Kaufman's threshold, which gives the least bound on the growth of the entries. */
const ALPHA = (1 + Math.sqrt(17)) / 8;

/** Lifts the eigenvalues of G. It is dense. */
export const liftedEigenvalues = ifCholeskyFails((G) => {
  const { values, vectors } = symmetricEigen(toDense(G));
  const floor = LIFT * (maxNorm(values) || 1);
  const lifted = values.map((value) => Math.max(value, floor));
  return {
    solve: (b) =>
      combineRows(
        vectors,
        multiplyVector(vectors, b).map((part, k) => part / lifted[k]),
      ),
    form: (v) => multiplyVector(vectors, v).reduce((sum, part, k) => sum + lifted[k] * part * part, 0),
  };
});

/** Lifts the eigenvalues of the 1×1 and 2×2 pivots of Bunch and Kaufman's factorisation. */
export const liftedPivots = ifCholeskyFails((G) => {
  const elimination = new Elimination(G);
  let largest = 0;
  for (const j of elimination.order) {
    while (!elimination.isDone[j]) {
      for (const { indices, values, pivot } of pivotBlock(elimination, j)) {
        elimination.eliminate({ indices, values }, pivot);
        largest = Math.max(largest, Math.abs(pivot));
      }
    }
  }
  return elimination.model(LIFT * (largest || 1));
});

/** The eigenpairs of the next pivot: row j, the row r of its largest entry, or both. */
function pivotBlock(
  { diagonal, rows }: Elimination,
  j: number,
): { indices: number[]; values: number[]; pivot: number }[] {
  const single = (i: number): ReturnType<typeof pivotBlock> => [
    { indices: [i], values: [1], pivot: diagonal[i] },
  ];
  const lambda = maxNorm(rows[j].values);
  if (!(Math.abs(diagonal[j]) < ALPHA * lambda)) return single(j);
  const place = rows[j].values.findIndex((value) => Math.abs(value) === lambda);
  const [r, between] = [rows[j].indices[place], rows[j].values[place]];
  const sigma = maxNorm(rows[r].values);
  if (Math.abs(diagonal[j]) * sigma >= ALPHA * lambda * lambda) return single(j);
  if (Math.abs(diagonal[r]) >= ALPHA * sigma) return single(r);
  const angle = Math.atan2(2 * between, diagonal[j] - diagonal[r]) / 2;
  return [angle, angle + Math.PI / 2].map((turn) => {
    const [c, s] = [Math.cos(turn), Math.sin(turn)];
    return {
      indices: [j, r],
      values: [c, s],
      pivot: c * c * diagonal[j] + 2 * c * s * between + s * s * diagonal[r],
    };
  });
}
