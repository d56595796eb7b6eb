import { addressOf, type Scope, withScope } from '../../../kernels/memory';
import { runTasks, threadCount } from '../../../kernels/team';
import type { Matrix } from '../../../linalg/matrix';
import type { Term } from './matrix-map';

/** Sparse vectors end to end, as the kernel reads them: each a start, each entry an index and a value. */
class VectorList {
  readonly starts = [0];
  readonly indices: number[] = [];
  readonly values: number[] = [];

  push(indices: ArrayLike<number>, values: ArrayLike<number>, factor = 1): void {
    for (let k = 0; k < indices.length; k++) {
      this.indices.push(indices[k]);
      this.values.push(factor * values[k]);
    }
    this.starts.push(this.indices.length);
  }

  /** The address of the three addresses. */
  store(scope: Scope): number {
    const arrays = [scope.int32(this.starts), scope.int32(this.indices), scope.float64(this.values)];
    return addressOf(scope.int32(arrays.map(addressOf)));
  }
}

/**
 * H[i][j] = tr(Fᵢ·Z·Fⱼ·S⁻¹) for the terms of one matrix inequality. Each Fᵢ is written as Σ u·wᵀ, over its outer
 * products and its rows; Z·Fᵢ·S⁻¹ is then formed only where an earlier term has an entry.
 */
export class MatrixSchur {
  /** The unknowns, in the order of the rows of H. */
  readonly clique: number[];
  private readonly tables: number[];
  private readonly scratchLength: number;
  private readonly flops: number;

  constructor(
    scope: Scope,
    private readonly order: number,
    terms: readonly Term[],
  ) {
    // Terms of high rank go first, where few entries are needed yet.
    const rank = ({ outer, rows }: (typeof sorted)[number]): number => outer.length + rows.size;
    const sorted: (Term & { rows: Map<number, Row> })[] = terms.map((term) => ({
      ...term,
      rows: rowsOf(term),
    }));
    sorted.sort((a, b) => rank(b) - rank(a));
    this.clique = sorted.map((term) => term.variable);

    const [factors, entries] = [new VectorList(), new VectorList()];
    const weights: number[] = [];
    const places: number[] = [];
    const placeOf = new Map<number, number>();
    const place = (i: number, j: number): number => {
      const key = Math.max(i, j) * order + Math.min(i, j);
      const found = placeOf.get(key) ?? places.push(i, j) / 2 - 1;
      placeOf.set(key, found);
      return found;
    };
    let [outerLength, flops] = [0, 0];
    const headers = sorted.flatMap((term) => {
      const first = weights.length;
      for (const { indices, values, weight } of term.outer) {
        factors.push(indices, values);
        factors.push(indices, values, weight);
        weights.push(weight);
        outerLength += indices.length;
      }
      for (const [i, { indices, values }] of term.rows) {
        factors.push([i], [1]);
        factors.push(indices, values);
        weights.push(0);
      }
      entries.push(
        term.entries.map(([i, j]) => place(i, j)),
        term.entries.map(([i, j, value]) => (i === j ? value / 2 : value)),
      );
      flops += 8 * (rank(term) * (order + placeOf.size + outerLength) + entries.values.length);
      return [first, term.outer.length, rank(term), placeOf.size];
    });

    const plain = [scope.int32(headers), scope.int32(places), scope.float64(weights)].map(addressOf);
    this.tables = [...plain, factors.store(scope), entries.store(scope)];
    this.scratchLength = 2 * order * (sorted.length > 0 ? rank(sorted[0]) : 0) + placeOf.size + 8;
    this.flops = flops;
  }

  add(z: Matrix, inverse: Matrix, schur: Float64Array, slots: Int32Array): void {
    withScope((scope) => {
      const count = this.clique.length;
      const out = scope.uninitialised(slots.length);
      const matrices = [z, inverse].map(({ data }) => addressOf(scope.float64(data)));
      const scratch = scope.reserve(8 * this.scratchLength * threadCount());
      const args = [
        count,
        this.order,
        ...matrices,
        ...this.tables,
        scratch,
        8 * this.scratchLength,
        addressOf(out),
      ];
      runTasks('conicSchurRow', count, args, this.flops);
      for (let k = 0; k < slots.length; k++) schur[slots[k]] += out[k];
    });
  }
}

interface Row {
  indices: number[];
  values: number[];
}

function rowsOf({ entries }: Term): Map<number, Row> {
  const rows = new Map<number, Row>();
  const add = (i: number, j: number, value: number): void => {
    const row = rows.get(i) ?? { indices: [], values: [] };
    rows.set(i, row);
    row.indices.push(j);
    row.values.push(value);
  };
  for (const [i, j, value] of entries) {
    add(i, j, value);
    if (i !== j) add(j, i, value);
  }
  return rows;
}
