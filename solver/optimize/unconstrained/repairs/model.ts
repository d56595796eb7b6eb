import { factorSparse } from '../../../linalg/sparse/factor';
import { multiplySparse, type SparseSymmetric } from '../../../linalg/sparse/symmetric';
import { dot } from '../../../linalg/vector';

/** A positive definite matrix B, factorised. */
export interface Model {
  solve: (b: Float64Array) => Float64Array;
  /** vᵀB·v */
  form(v: Float64Array): number;
}

/** A positive definite matrix near G; G itself if it is one. Undefined where there is none to offer. */
export type Repair = (G: SparseSymmetric) => Model | undefined;

/** Small eigenvalues and pivots are lifted to this share of the largest. */
export const LIFT = 1e-8;

/** Cholesky's factorisation alone. */
export const unrepaired: Repair = (G) => {
  const factor = factorSparse(G, { tolerance: 1e-14 });
  if (factor.held.length > 0) return undefined;
  return { solve: (b) => factor.solve(b), form: (v) => dot(v, multiplySparse(G, v)) };
};

export function ifCholeskyFails(repair: Repair): Repair {
  return (G) => (G.values.every(Number.isFinite) ? (unrepaired(G) ?? repair(G)) : undefined);
}
