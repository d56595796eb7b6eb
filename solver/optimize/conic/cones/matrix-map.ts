import { type Matrix, zeros } from '../../../linalg/matrix';
import type { MatrixInequality, SparseVector, SymmetricTerm } from '../problem';
import { checkedIndex } from '../rows';
import type { AffineMap } from './cone';

export type Term = Required<SymmetricTerm> & { variable: number };

/** A matrix inequality as a map onto whole matrices by rows, so that the dot product is tr(S·Z). */
export class MatrixMap implements AffineMap {
  readonly order: number;
  readonly size: number;
  readonly constant: Float64Array;
  /** One for each unknown that appears. */
  readonly terms: Term[];

  constructor({ order, constant, terms }: MatrixInequality, unknowns: number) {
    this.order = order;
    this.size = order * order;
    this.constant = denseTerm(constant, order).data;
    const byVariable = new Map<number, SymmetricTerm[]>();
    for (const term of terms) {
      const parts = byVariable.get(term.variable);
      if (parts) parts.push(checked(term, order));
      else byVariable.set(checkedIndex(term.variable, unknowns), [checked(term, order)]);
    }
    this.terms = Array.from(byVariable, ([variable, parts]) => ({
      variable,
      entries: parts.flatMap((part) => part.entries ?? []),
      outer: parts.flatMap((part) => part.outer ?? []),
    }));
  }

  multiply(x: Float64Array, out: Float64Array): void {
    out.fill(0);
    for (const term of this.terms) addTerm(out, this.order, x[term.variable], term);
  }

  addTransposed(z: Float64Array, out: Float64Array): void {
    const matrix = { rows: this.order, cols: this.order, data: z };
    for (const term of this.terms) out[term.variable] += innerProduct(term, matrix);
  }
}

export function denseTerm(term: SymmetricTerm, order: number): Matrix {
  const dense = zeros(order);
  addTerm(dense.data, order, 1, checked(term, order));
  return dense;
}

/** tr(term·Z) for a symmetric Z. */
export function innerProduct({ entries = [], outer = [] }: SymmetricTerm, z: Matrix): number {
  let sum = 0;
  for (const entry of entries)
    sum += (entry[0] === entry[1] ? 1 : 2) * entry[2] * z.data[entry[0] * z.cols + entry[1]];
  for (const vector of outer) sum += vector.weight * quadraticForm(vector, z);
  return sum;
}

/** vᵀZ·v */
export function quadraticForm({ indices, values }: SparseVector, { cols, data }: Matrix): number {
  let sum = 0;
  for (let i = 0; i < indices.length; i++) {
    let row = 0;
    for (let j = 0; j < indices.length; j++) row += data[indices[i] * cols + indices[j]] * values[j];
    sum += values[i] * row;
  }
  return sum;
}

function addTerm(
  out: Float64Array,
  order: number,
  factor: number,
  { entries = [], outer = [] }: SymmetricTerm,
): void {
  for (const entry of entries) {
    out[entry[0] * order + entry[1]] += factor * entry[2];
    if (entry[0] !== entry[1]) out[entry[1] * order + entry[0]] += factor * entry[2];
  }
  for (const { indices, values, weight } of outer) {
    for (let i = 0; i < indices.length; i++) {
      for (let j = 0; j < indices.length; j++)
        out[indices[i] * order + indices[j]] += factor * weight * (values[i] * values[j]);
    }
  }
}

function checked(term: SymmetricTerm, order: number): SymmetricTerm {
  for (const [i, j] of term.entries ?? []) for (const index of [i, j]) checkedIndex(index, order);
  for (const { indices } of term.outer ?? [])
    for (let k = 0; k < indices.length; k++) checkedIndex(indices[k], order);
  return term;
}
