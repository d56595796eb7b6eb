import { kernel } from '../../kernels/instance';
import { addressOf, type Scope } from '../../kernels/memory';

/** offset + normal·d ≤ 0, or = 0. */
export interface LinearRow {
  normal: Float64Array;
  offset: number;
  equality?: boolean;
}

/** The rows of a quadratic programme in the kernels' memory, laid out as the kernel `worstRow` reads them. */
export class RowTable<Row extends LinearRow> {
  readonly all: Row[] = [];
  private readonly stride: number;
  private readonly worstRow = kernel('worstRow');
  private table: Float64Array;
  private address: number;

  /** Lengths are measured with each axis divided by its `stiffness`. */
  constructor(
    private readonly scope: Scope,
    private readonly stiffness: Float64Array,
  ) {
    this.stride = stiffness.length + 3;
    this.table = scope.uninitialised(2 * this.stride * this.stride);
    this.address = addressOf(this.table);
  }

  include(rows: readonly Row[]): void {
    const { all, stride, stiffness } = this;
    const needed = (all.length + rows.length) * stride;
    if (needed > this.table.length) {
      const longer = this.scope.uninitialised(2 * needed);
      longer.set(this.table);
      [this.table, this.address] = [longer, addressOf(longer)];
    }
    const { table } = this;
    for (const row of rows) {
      let at = all.length * stride;
      let squared = 0;
      for (let i = 0; i < stiffness.length; i++) {
        table[at++] = row.normal[i];
        const part = row.normal[i] / stiffness[i];
        squared += part * part;
      }
      table[at] = row.offset;
      table[at + 1] = Math.sqrt(squared) || Number.MIN_VALUE;
      this.settle(all.push(row) - 1, false);
    }
  }

  addressOf(place: number): number {
    return this.address + 8 * this.stride * place;
  }

  /** A settled row is passed over by `worst`. */
  settle(place: number, isSettled: boolean): void {
    this.table[(place + 1) * this.stride - 1] = isSettled ? 0 : this.all[place].equality ? 2 : 1;
  }

  /** The place of the row that d breaks by the greatest distance, if over `least` and by more than `satisfied`; else −1. */
  worst(d: Float64Array, satisfied: number, least: number): number {
    return this.worstRow(this.address, this.all.length, d.length, addressOf(d), satisfied, least);
  }
}
