import { withScope } from '../../kernels/memory';
import { blockLanczos, type RitzPairs } from '../block-lanczos';
import { scale } from '../vector';
import { factorSparse, type SparseFactor } from './factor';
import { combineSparse, multiplySparse, type SparseSymmetric } from './symmetric';

interface GeneralisedEigenpairs {
  /** Descending. */
  values: number[];
  /** Orthonormal in K, and zero at the factor's held rows. */
  vectors: Float64Array[];
  /** If not, each value is only a lower bound. */
  converged: boolean;
}

/** Eigenvalues below this fraction of the largest magnitude cannot be told from zero. */
const NEGLIGIBLE = 1e-12;
/** Up to this order L stays in the cache, so vectors gain nothing by passing through it together. */
const RESIDENT_ORDER = 1000;
const [PLAIN_STEPS, SHIFTED_STEPS] = [60, 600];

/**
 * The largest positive μ of B·x = μ·K·x, repeats included: `count` of them, or all that there are.
 * K is semidefinite, with its held rows fixed. B, on the same pattern, may be indefinite or singular.
 */
export function largestEigenpairs(
  b: SparseSymmetric,
  k: SparseSymmetric,
  factor: SparseFactor,
  count: number,
): GeneralisedEigenpairs {
  const plain = iterate(b, factor, count, PLAIN_STEPS);
  const floor = NEGLIGIBLE * plain.radius;
  const { values, vectors, converged } =
    plain.converged || !(floor < Infinity) ? plain : iterateShifted(b, k, factor.held, plain, floor);
  const positive = values.filter((value) => value > floor);
  return { values: positive, vectors: vectors.slice(0, positive.length), converged };
}

/** With K = L·Lᵀ, the problem is the ordinary one for L⁻¹·B·L⁻ᵀ. */
function iterate(b: SparseSymmetric, factor: SparseFactor, count: number, maxSteps: number): RitzPairs {
  const wanted = Math.min(count, factor.order);
  if (wanted <= 0) return { values: [], vectors: [], radius: 0, converged: true };
  const pairs = withScope((scope) => {
    const reduce = factor.order <= RESIDENT_ORDER ? factor.reduction(scope, b) : undefined;
    const apply = (ys: readonly Float64Array[]): Float64Array[] =>
      reduce ? ys.map(reduce) : factor.forward(factor.backward(ys).map((x) => multiplySparse(b, x)));
    return blockLanczos(apply, factor.order, wanted, maxSteps);
  });
  return { ...pairs, vectors: factor.backward(pairs.vectors) };
}

/**
 * For wanted values that are crowded, or dwarfed by negative ones: B·x = ν·(K − σ·B)·x has ν = μ/(1 − σ·μ),
 * which spreads the largest and keeps the negative ones above −1/σ. A Sturm count says how many are positive.
 */
function iterateShifted(
  b: SparseSymmetric,
  k: SparseSymmetric,
  held: number[],
  rough: RitzPairs,
  floor: number,
): RitzPairs {
  const shifted = (sigma: number): SparseSymmetric => withoutRows(combineSparse(k, -sigma, b), held);
  const factor = factorSparse(shifted(1 / floor), { pivots: 'signed', tolerance: 0 });
  const count = Math.min(rough.values.length, factor.negative);

  let [safe, unsafe] = [0.5 / rough.radius, 1 / Math.max(rough.values[0], floor)];
  for (let trial = 0.995 * unsafe; count > 0 && unsafe > 1.01 * safe; trial = Math.sqrt(safe * unsafe)) {
    if (factor.refactor(shifted(trial)).negative === 0) safe = trial;
    else unsafe = trial;
  }
  const sigma = 0.995 * safe;
  const pairs = iterate(b, factor.refactor(shifted(sigma)), count, SHIFTED_STEPS);
  return {
    ...pairs,
    values: pairs.values.map((nu) => nu / (1 + sigma * nu)),
    vectors: pairs.vectors.map((x, i) => scale(x, 1 / Math.sqrt(1 + sigma * pairs.values[i]))),
  };
}

/** Zeroes these rows and columns in place, so that a factor holds them. */
function withoutRows(a: SparseSymmetric, held: number[]): SparseSymmetric {
  const { order, starts, rows } = a.pattern;
  const removed = new Set(held);
  for (let j = 0; j < order && removed.size > 0; j++) {
    for (let e = starts[j]; e < starts[j + 1]; e++)
      if (removed.has(j) || removed.has(rows[e])) a.values[e] = 0;
  }
  return a;
}
