import { symbolicFactor } from '../../../linalg/sparse/symbolic';
import { diagonalOf, type SparseSymmetric } from '../../../linalg/sparse/symmetric';
import { addRow, along, rowsOf, type SparseRow } from '../sparse-rows';
import type { Model } from './model';

/** One term pivot·llᵀ of a factorisation. `head` is the unit vector that l has on its own one or two rows. */
interface Term {
  head: SparseRow;
  tail: SparseRow;
  pivot: number;
}

/** Sparse symmetric elimination whose caller chooses and may alter each pivot, as the repairs of a Hessian do. */
export class Elimination {
  /** An order that keeps the fill low. */
  readonly order: Int32Array;
  /** Of the part that is left. The rows hold no diagonal. */
  readonly diagonal: Float64Array;
  readonly rows: SparseRow[];
  readonly isDone: Uint8Array;
  private readonly terms: Term[] = [];
  private readonly slots: Int32Array;

  constructor(G: SparseSymmetric) {
    const { order } = G.pattern;
    this.order = symbolicFactor(G.pattern).permutation;
    this.diagonal = diagonalOf(G);
    this.rows = rowsOf(G, false);
    this.isDone = new Uint8Array(order);
    this.slots = new Int32Array(order).fill(-1);
  }

  /** Eliminates along an eigenvector of a pivot block, whose eigenvalue is `pivot`. */
  eliminate(head: SparseRow, pivot: number): void {
    const column = new Map<number, number>();
    head.indices.forEach((own, h) => {
      this.isDone[own] = 1;
      const { indices, values } = this.rows[own];
      indices.forEach((i, k) => column.set(i, (column.get(i) ?? 0) + head.values[h] * values[k]));
    });
    for (const own of head.indices) column.delete(own);
    const tail = { indices: [...column.keys()], values: [...column.values()].map((c) => pivot && c / pivot) };
    tail.indices.forEach((i, k) => this.update(i, -pivot * tail.values[k], tail));
    this.terms.push({ head, tail, pivot });
  }

  /** Row i += factor·tail, less the columns that are done. */
  private update(i: number, factor: number, tail: SparseRow): void {
    const { slots, isDone } = this;
    const { indices, values } = this.rows[i];
    let length = 0;
    for (let k = 0; k < indices.length; k++) {
      if (isDone[indices[k]]) continue;
      slots[(indices[length] = indices[k])] = length;
      values[length++] = values[k];
    }
    indices.length = values.length = length;
    for (let k = 0; k < tail.indices.length; k++) {
      const j = tail.indices[k];
      const change = factor * tail.values[k];
      if (j === i) this.diagonal[i] += change;
      else if (slots[j] >= 0) values[slots[j]] += change;
      else values[indices.push(j) - 1] = change;
    }
    for (let k = 0; k < length; k++) slots[indices[k]] = -1;
  }

  /** Σ max(pivot, floor)·llᵀ, once every row is done. */
  model(floor = 0): Model {
    const { terms } = this;
    const pivots = terms.map(({ pivot }) => Math.max(pivot, floor));
    return {
      form: (v) =>
        terms.reduce((sum, { head, tail }, t) => sum + pivots[t] * (along(head, v) + along(tail, v)) ** 2, 0),
      solve(b) {
        const rest = b.slice();
        const parts = terms.map(({ head, tail }, t) => {
          const part = along(head, rest);
          addRow(rest, -part, tail);
          return part / pivots[t];
        });
        const x = new Float64Array(b.length);
        for (let t = terms.length - 1; t >= 0; t--)
          addRow(x, parts[t] - along(terms[t].tail, x), terms[t].head);
        return x;
      },
    };
  }
}
