import { fromRows, type Matrix, transpose } from '../../linalg/matrix';
import { combineRows, gram, multiplyVector } from '../../linalg/products';
import { addScaled } from '../../linalg/vector';
import type { Evaluation, Programme } from '../programme';

/** The scalar constraints of an interior method as one list g(x) < 0: the programme's own, then its finite bounds. */
export class Inequalities {
  private readonly bounds: { variable: number; sign: number; value: number }[] = [];

  constructor({ lower, upper, equalityCount }: Programme) {
    if (equalityCount) throw new RangeError('An interior method takes no equality constraints.');
    lower.forEach((value, variable) => {
      if (value === upper[variable])
        throw new RangeError('An interior method needs room between the bounds.');
      if (value > -Infinity) this.bounds.push({ variable, sign: -1, value });
      if (upper[variable] < Infinity) this.bounds.push({ variable, sign: 1, value: upper[variable] });
    });
  }

  isInsideBounds(x: Float64Array): boolean {
    return this.bounds.every(({ variable, sign, value }) => sign * (x[variable] - value) < 0);
  }

  values(x: Float64Array, { constraints }: Evaluation): Float64Array {
    const g = new Float64Array(constraints.length + this.bounds.length);
    g.set(constraints);
    this.bounds.forEach(
      ({ variable, sign, value }, k) => (g[constraints.length + k] = sign * (x[variable] - value)),
    );
    return g;
  }

  jacobian(x: Float64Array, at: Evaluation): Jacobian {
    const { bounds } = this;
    const own = fromRows(at.gradients([...at.constraints.keys()]), x.length);
    const first = own.rows;
    return {
      times(d) {
        const product = new Float64Array(first + bounds.length);
        multiplyVector(own, d, product);
        bounds.forEach(({ variable, sign }, k) => (product[first + k] = sign * d[variable]));
        return product;
      },
      combine(weights) {
        const sum = combineRows(own, weights);
        bounds.forEach(({ variable, sign }, k) => (sum[variable] += sign * weights[first + k]));
        return sum;
      },
      addNormalMatrix(h, weights) {
        const roots = weights.map(Math.sqrt);
        const weighted = transpose(own);
        weighted.data.forEach((value, k, data) => (data[k] = value * roots[k % first]));
        if (first > 0) addScaled(h.data, 1, gram(weighted).data);
        bounds.forEach(({ variable }, k) => (h.data[variable * (h.cols + 1)] += weights[first + k]));
        return h;
      },
    };
  }
}

/** A, with a row for each inequality. */
export interface Jacobian {
  /** A·d */
  times(d: Float64Array): Float64Array;
  /** Aᵀ·weights */
  combine(weights: Float64Array): Float64Array;
  /** H += Aᵀ·diag(weights)·A. Returns H. */
  addNormalMatrix(h: Matrix, weights: Float64Array): Matrix;
}

/** A point near x that is clear of every bound. */
export function insideBounds({ lower, upper }: Programme, x: Float64Array): Float64Array {
  return x.map((value, i) => {
    const margin = (bound: number): number => 0.01 * Math.min(upper[i] - lower[i], Math.abs(bound) || 1);
    if (value <= lower[i]) return lower[i] + margin(lower[i]);
    return value >= upper[i] ? upper[i] - margin(upper[i]) : value;
  });
}
