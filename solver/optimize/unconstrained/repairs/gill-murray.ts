import { diagonalOf, shiftSparse, type SparseSymmetric } from '../../../linalg/sparse/symmetric';
import { maxNorm } from '../../../linalg/vector';
import { forEntries } from '../sparse-rows';
import { Elimination } from './elimination';
import { ifCholeskyFails, LIFT, unrepaired, type Model } from './model';

/** LDLᵀ of G plus a diagonal, each pivot raised just enough to keep L·√D below β. */
function modifiedCholesky(G: SparseSymmetric): { model: Model; largestAddition: number } {
  const n = G.pattern.order;
  let offDiagonal = 0;
  forEntries(
    G.pattern,
    (k, i, j) => (offDiagonal = Math.max(offDiagonal, i === j ? 0 : Math.abs(G.values[k]))),
  );
  const beta2 = Math.max(maxNorm(diagonalOf(G)), offDiagonal / Math.sqrt(n * n - 1 || 1), Number.EPSILON);
  const elimination = new Elimination(G);
  let largestAddition = 0;
  for (const j of elimination.order) {
    const given = elimination.diagonal[j];
    const pivot = Math.max(Math.abs(given), maxNorm(elimination.rows[j].values) ** 2 / beta2, LIFT * beta2);
    largestAddition = Math.max(largestAddition, pivot - given);
    elimination.eliminate({ indices: [j], values: [1] }, pivot);
  }
  return { model: elimination.model(), largestAddition };
}

export const gillMurray = ifCholeskyFails((G) => modifiedCholesky(G).model);

/** G + τI, with τ the smaller of Gill and Murray's largest addition and the shift to diagonal dominance. */
export const gershgorin = ifCholeskyFails((G) => {
  const shortfalls = diagonalOf(G).map((value) => -value);
  forEntries(G.pattern, (k, i, j) => {
    if (i === j) return;
    shortfalls[i] += Math.abs(G.values[k]);
    shortfalls[j] += Math.abs(G.values[k]);
  });
  const dominant = shortfalls.reduce((most, value) => Math.max(most, value), 0) + LIFT * maxNorm(G.values);
  const { model, largestAddition } = modifiedCholesky(G);
  return unrepaired(shiftSparse(G, Math.min(largestAddition, dominant))) ?? model;
});
