import { kernel } from '../../kernels/instance';
import { addressOf, type Scope } from '../../kernels/memory';
import { factorFronts } from './multifrontal';
import { type Symbolic, symbolicFactor } from './symbolic';
import type { SparsePattern } from './symmetric';

/** A Cholesky factor that stays in the kernels' memory, for thousands of solves with nothing copied. */
export class ResidentFactor {
  private readonly symbolic: Symbolic;
  private readonly values: Float64Array;
  private readonly pivots: Float64Array;
  private readonly rows: number;
  private readonly table: number;

  constructor(
    scope: Scope,
    private readonly pattern: SparsePattern,
  ) {
    const symbolic = symbolicFactor(pattern);
    this.symbolic = symbolic;
    this.values = scope.uninitialised(symbolic.factorLength);
    this.pivots = new Float64Array(pattern.order);
    this.rows = addressOf(scope.int32(symbolic.rows));
    const table: number[] = [];
    for (const node of symbolic.supernodes)
      table.push(node.valueStart, node.rowStart, node.width, node.height);
    this.table = addressOf(scope.int32(table));
  }

  /** A pivot at or below `tolerance` times its diagonal entry is held, which fixes its unknown at zero. */
  refactor(entries: Float64Array, tolerance: number): void {
    const { symbolic, pivots } = this;
    const { order, starts } = this.pattern;
    for (let j = 0; j < order; j++) pivots[symbolic.placeOf[j]] = tolerance * Math.abs(entries[starts[j]]);
    factorFronts(symbolic, entries, false, this.values, pivots);
  }

  /** X ← A⁻¹X. X lies in the kernels' memory by rows, in the order of elimination; `lanes` is a multiple of 4. */
  solve(x: Float64Array, lanes: number): void {
    const { values, rows, table } = this;
    const count = this.symbolic.supernodes.length;
    kernel('solveResident')(addressOf(values), values.length, rows, table, count, addressOf(x), 8 * lanes);
  }
}
