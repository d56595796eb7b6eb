import { addressOf, type Scope, withScope } from '../../kernels/memory';
import type { Matrix } from '../../linalg/matrix';
import { addScaled, dot } from '../../linalg/vector';
import { ActiveSet } from './active-set';
import { type LinearRow, RowTable } from './row-table';

export type { LinearRow };

/** Minimise gradient·d + ½·dᵀ·hessian·d subject to the rows and lower ≤ d ≤ upper. */
interface QuadraticProgramme<Row extends LinearRow> {
  hessian: Matrix;
  gradient: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  rows: readonly Row[];
  /** Further rows that d violates, asked for whenever d meets all the rows so far. */
  separate?(d: Float64Array): readonly Row[];
}

export interface QuadraticSolution<Row> {
  ending: 'solved';
  d: Float64Array;
  /** The rows that bind. */
  active: { row: Row; multiplier: number }[];
  /** The shortest step that cancels the given residuals of the binding rows and keeps the binding bounds. */
  correct(residualOf: (row: Row) => number): Float64Array;
}

export type QuadraticResult<Row> =
  QuadraticSolution<Row> | { ending: 'inconsistent' | 'not-convex' | 'cycling' };

/** Row number `place`, or else the bound on that axis, turned so that it reads sign·(…) ≤ 0. */
interface Side<Row> {
  row: Row | undefined;
  place: number;
  sign: number;
  multiplier: number;
}

const SATISFIED = 1e-11;
/** A row that depends on the binding ones and misses by no more than this is a duplicate in round-off. */
const ROUND_OFF = 1e-8;

/** The dual active-set method of Goldfarb and Idnani, for a positive definite Hessian. */
export function solveQuadratic<Row extends LinearRow>(qp: QuadraticProgramme<Row>): QuadraticResult<Row> {
  return withScope((scope) => {
    const factors = new ActiveSet(scope, qp.hessian);
    return factors.isConvex ? new DualMethod(scope, qp, factors).run() : { ending: 'not-convex' };
  });
}

class DualMethod<Row extends LinearRow> {
  private readonly d: Float64Array;
  private readonly rows: RowTable<Row>;
  private readonly active: Side<Row>[] = [];
  /** Sides that hold because the active ones do. */
  private readonly implied: Side<Row>[] = [];
  /** √Hᵢᵢ, which turns a move along an axis into a distance, and 1 for each axis whose bound is active or implied. */
  private readonly stiffness: Float64Array;
  private readonly settledAxes: Uint8Array;

  constructor(
    scope: Scope,
    private readonly qp: QuadraticProgramme<Row>,
    private readonly factors: ActiveSet,
  ) {
    const { rows: n, data } = qp.hessian;
    // With nothing active, the step for the normal −gradient is the free minimum −H⁻¹·gradient.
    this.d = scope.float64(qp.gradient);
    factors.resolve(addressOf(this.d), 0, -1);
    this.d.set(factors.step);
    this.stiffness = scope.uninitialised(n);
    for (let i = 0; i < n; i++) this.stiffness[i] = Math.sqrt(data[i * n + i]);
    this.settledAxes = new Uint8Array(n);
    this.rows = new RowTable(scope, this.stiffness);
    this.rows.include(qp.rows);
  }

  run(): QuadraticResult<Row> {
    const { d, qp, rows, factors, active } = this;
    for (let pass = 0; pass < 100 + 10 * (d.length + rows.all.length); pass++) {
      let side = this.mostViolated();
      if (!side) {
        addScaled(d, 1, factors.cancel(active.map((each) => this.excess(each))));
        rows.include(qp.separate?.(d.slice()) ?? []);
        side = this.mostViolated();
      }
      if (!side) return this.solution();
      if (!this.enforce(side)) return { ending: 'inconsistent' };
    }
    return { ending: 'cycling' };
  }

  private solution(): QuadraticSolution<Row> {
    const { factors, active } = this;
    const d = this.d.slice();
    for (let i = 0; i < d.length; i++) d[i] = Math.min(this.qp.upper[i], Math.max(this.qp.lower[i], d[i]));
    const binding: QuadraticSolution<Row>['active'] = [];
    for (const { row, sign, multiplier } of active)
      if (row) binding.push({ row, multiplier: sign * multiplier });
    factors.detach();
    return {
      ending: 'solved',
      d,
      active: binding,
      correct: (residualOf) =>
        factors.cancel(active.map(({ row, sign }) => (row ? sign * residualOf(row) : 0))),
    };
  }

  private excess({ row, place, sign }: Side<Row>): number {
    const { d, qp } = this;
    return (
      sign * (row ? row.offset + dot(row.normal, d) : d[place] - (sign > 0 ? qp.upper : qp.lower)[place])
    );
  }

  private mostViolated(): Side<Row> | undefined {
    const { d, stiffness, settledAxes } = this;
    const { lower, upper } = this.qp;
    let worst = -1;
    let distance = 0;
    for (let axis = 0; axis < d.length; axis++) {
      const beyond = Math.max(d[axis] - upper[axis], lower[axis] - d[axis]) * stiffness[axis];
      if (beyond <= distance || beyond <= SATISFIED || settledAxes[axis]) continue;
      worst = axis;
      distance = beyond;
    }
    const place = this.rows.worst(d, SATISFIED, distance);
    if (place >= 0) {
      const row = this.rows.all[place];
      return {
        row,
        place,
        sign: row.equality && row.offset + dot(row.normal, d) < 0 ? -1 : 1,
        multiplier: 0,
      };
    }
    if (worst < 0) return undefined;
    return { row: undefined, place: worst, sign: d[worst] > upper[worst] ? 1 : -1, multiplier: 0 };
  }

  /** Raises the side's multiplier until it holds, releasing any side whose own multiplier reaches zero. */
  private enforce(side: Side<Row>): boolean {
    const { factors, active, implied } = this;
    const { step, shares } = factors;
    this.settle(side, true);
    for (;;) {
      const reach = factors.resolve(side.row ? this.rows.addressOf(side.place) : 0, side.place, side.sign);
      const excess = this.excess(side);
      if (reach === 0 && side.multiplier === 0 && excess < ROUND_OFF) return implied.push(side) > 0;
      let length = reach > 0 ? Math.max(0, excess) / reach : Infinity;
      let leaving = -1;
      for (let k = 0; k < active.length; k++) {
        if (!(shares[k] > 0) || active[k].multiplier >= length * shares[k] || active[k].row?.equality)
          continue;
        length = active[k].multiplier / shares[k];
        leaving = k;
      }
      if (!(length < Infinity)) return false;
      if (reach > 0) addScaled(this.d, -length, step);
      for (let k = 0; k < active.length; k++) active[k].multiplier -= length * shares[k];
      side.multiplier += length;
      if (leaving < 0) {
        factors.add();
        return active.push(side) > 0;
      }
      factors.remove(leaving);
      this.settle(active.splice(leaving, 1)[0], false);
      for (let other; (other = implied.pop());) this.settle(other, false);
    }
  }

  private settle({ row, place }: Side<Row>, isSettled: boolean): void {
    if (row) this.rows.settle(place, isSettled);
    else this.settledAxes[place] = Number(isSettled);
  }
}
