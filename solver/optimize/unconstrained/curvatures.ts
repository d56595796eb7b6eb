import { factorSparse } from '../../linalg/sparse/factor';
import {
  multiplySparse,
  shiftSparse,
  sparseZeros,
  type SparsePattern,
  type SparseSymmetric,
} from '../../linalg/sparse/symmetric';
import { dot, plusScaled } from '../../linalg/vector';
import { isCurved } from './directions/dense-secant';
import type { Step } from './problem';
import { fullPattern, type Run } from './run';
import { forEntries } from './sparse-rows';

/** The Hessian, or an estimate B of it that learns B·s = y from each step. */
export interface Curvature {
  at(x: Float64Array): SparseSymmetric;
  learn?: (step: Step) => void;
}

export type Curvatures = (run: Run) => Curvature;

export const exactHessian: Curvatures = (run) => ({ at: (x) => run.hessian(x) });

/** B += yyᵀ/sᵀy − BssᵀB/sᵀBs, from B = I. */
export const bfgsHessian: Curvatures = ({ order }) => {
  const B = shiftSparse(sparseZeros(fullPattern(order)), 1);
  return {
    at: () => B,
    learn(step) {
      if (!isCurved(step)) return;
      const { s, y } = step;
      const Bs = multiplySparse(B, s);
      const [sy, sBs] = [dot(s, y), dot(s, Bs)];
      forEntries(B.pattern, (k, i, j) => (B.values[k] += (y[i] * y[j]) / sy - (Bs[i] * Bs[j]) / sBs));
    },
  };
};

/** ŝᵀŝ for each row, ŝ being s on that row's pattern. */
function rowSizes(pattern: SparsePattern, s: Float64Array): Float64Array {
  const ones = { pattern, values: new Float64Array(pattern.rows.length).fill(1) };
  return multiplySparse(
    ones,
    s.map((value) => value * value),
  );
}

/** Row i += (y − Bs)ᵢ·ŝᵀ/ŝᵀŝ, from the Hessian at the start. B is unsymmetric; its symmetric part is used. */
export const schubert: Curvatures = (run) => {
  let lower: SparseSymmetric | undefined;
  let upper: Float64Array;
  return {
    at(x) {
      if (!lower) {
        const { pattern, values } = run.hessian(x);
        [lower, upper] = [{ pattern, values: values.slice() }, values.slice()];
      }
      return { pattern: lower.pattern, values: lower.values.map((value, k) => (value + upper[k]) / 2) };
    },
    learn({ s, y }) {
      if (!lower) return;
      const { pattern, values } = lower;
      const miss = y.slice();
      forEntries(pattern, (k, i, j) => {
        miss[i] -= values[k] * s[j];
        if (i > j) miss[j] -= upper[k] * s[i];
      });
      const weights = rowSizes(pattern, s).map((size, i) => (size > 0 ? miss[i] / size : 0));
      forEntries(pattern, (k, i, j) => {
        values[k] += weights[i] * s[j];
        upper[k] += weights[j] * s[i];
      });
    },
  };
};

/** Bᵢⱼ += λᵢsⱼ + λⱼsᵢ on the pattern, where (ssᵀ on the pattern + diag ŝᵀŝ)·λ = y − Bs. */
export const toint: Curvatures = (run) => {
  let B: SparseSymmetric | undefined;
  return {
    at: (x) => (B ??= run.hessian(x)),
    learn({ s, y }) {
      if (!B) return;
      const { pattern } = B;
      const sizes = rowSizes(pattern, s);
      const Q = sparseZeros(pattern);
      forEntries(pattern, (k, i, j) => (Q.values[k] = s[i] * s[j] + (i === j ? sizes[i] : 0)));
      const lambda = factorSparse(Q).solve(plusScaled(y, -1, multiplySparse(B, s)));
      const values = B.values.slice();
      forEntries(pattern, (k, i, j) => (values[k] += lambda[i] * s[j] + lambda[j] * s[i]));
      B = { pattern, values };
    },
  };
};
