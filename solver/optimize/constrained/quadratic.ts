import { cholesky, choleskySolve } from '../../linalg/cholesky';
import type { Matrix } from '../../linalg/matrix';
import { addScaled, dot, scale } from '../../linalg/vector';
import { ActiveSet } from './active-set';

/** offset + normal·d ≤ 0, or = 0. */
export interface LinearRow {
  normal: Float64Array;
  offset: number;
  equality?: boolean;
}

/** Minimise gradient·d + ½·dᵀ·hessian·d subject to the rows and lower ≤ d ≤ upper. */
export interface QuadraticProgramme<Row extends LinearRow> {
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

/** A row, or else the bound on `axis`, turned so that it reads sign·(…) ≤ 0. */
interface Side<Row> {
  row?: Row;
  axis: number;
  sign: number;
  multiplier: number;
}

const SATISFIED = 1e-11;
/** A row that depends on the binding ones and misses by no more than this is a duplicate in round-off. */
const ROUND_OFF = 1e-8;

/** The dual active-set method of Goldfarb and Idnani, for a positive definite Hessian. */
export function solveQuadratic<Row extends LinearRow>(qp: QuadraticProgramme<Row>): QuadraticResult<Row> {
  const { hessian, lower, upper } = qp;
  const factor = cholesky(hessian);
  if (!factor) return { ending: 'not-convex' };
  const n = hessian.rows;
  const d = scale(choleskySolve(factor, qp.gradient), -1);
  const factors = new ActiveSet(factor);
  const active: Side<Row>[] = [];
  const stiffness = d.map((_, i) => Math.sqrt(hessian.data[i * n + i]));
  const rows: { row: Row; length: number }[] = [];
  const settled = new Set<Row | number>();

  const include = (row: Row): void => {
    let squared = 0;
    for (let i = 0; i < n; i++) squared += (row.normal[i] / stiffness[i]) ** 2;
    rows.push({ row, length: Math.sqrt(squared) || Number.MIN_VALUE });
  };
  const excess = (side: Side<Row>): number =>
    side.row
      ? side.sign * (side.row.offset + dot(side.row.normal, d))
      : side.sign * (d[side.axis] - (side.sign > 0 ? upper : lower)[side.axis]);

  function mostViolated(): Side<Row> | undefined {
    let worst: Side<Row> | undefined;
    let distance = 0;
    for (let axis = 0; axis < n; axis++) {
      const beyond = Math.max(d[axis] - upper[axis], lower[axis] - d[axis]) * stiffness[axis];
      if (beyond <= Math.max(distance, SATISFIED) || settled.has(axis)) continue;
      [worst, distance] = [{ axis, sign: d[axis] > upper[axis] ? 1 : -1, multiplier: 0 }, beyond];
    }
    for (const { row, length } of rows) {
      if (settled.has(row)) continue;
      const value = row.offset + dot(row.normal, d);
      const sign = row.equality && value < 0 ? -1 : 1;
      if (sign * value <= SATISFIED || (sign * value) / length <= distance) continue;
      [worst, distance] = [{ row, axis: -1, sign, multiplier: 0 }, (sign * value) / length];
    }
    return worst;
  }

  /** Raises the side's multiplier until it holds, releasing any side whose own multiplier reaches zero. */
  function enforce(side: Side<Row>): boolean {
    const normal = !side.row ? side : side.sign > 0 ? side.row.normal : side.row.normal.map((v) => -v);
    settled.add(side.row ?? side.axis);
    for (;;) {
      const resolution = factors.resolve(normal);
      const { step, reach, shares } = resolution;
      if (reach === 0 && side.multiplier === 0 && excess(side) < ROUND_OFF) return true;
      let length = reach > 0 ? Math.max(0, excess(side)) / reach : Infinity;
      let leaving = -1;
      for (let k = 0; k < active.length; k++) {
        if (!(shares[k] > 0) || active[k].row?.equality || active[k].multiplier >= length * shares[k])
          continue;
        [length, leaving] = [active[k].multiplier / shares[k], k];
      }
      if (!(length < Infinity)) return false;
      if (reach > 0) addScaled(d, -length, step);
      for (let k = 0; k < active.length; k++) active[k].multiplier -= length * shares[k];
      side.multiplier += length;
      if (leaving < 0) {
        factors.add(resolution);
        active.push(side);
        return true;
      }
      factors.remove(leaving);
      active.splice(leaving, 1);
      settled.clear();
      for (const kept of [...active, side]) settled.add(kept.row ?? kept.axis);
    }
  }

  qp.rows.forEach(include);
  for (let pass = 0; pass < 100 + 10 * (n + rows.length); pass++) {
    let side = mostViolated();
    if (!side) {
      addScaled(d, 1, factors.cancel(active.map(excess)));
      qp.separate?.(d).forEach(include);
      side = mostViolated();
    }
    if (side) {
      if (enforce(side)) continue;
      return { ending: 'inconsistent' };
    }
    return {
      ending: 'solved',
      d: d.map((value, i) => Math.min(upper[i], Math.max(lower[i], value))),
      active: active.flatMap(({ row, sign, multiplier }) =>
        row ? { row, multiplier: sign * multiplier } : [],
      ),
      correct: (residualOf) =>
        factors.cancel(active.map(({ row, sign }) => (row ? sign * residualOf(row) : 0))),
    };
  }
  return { ending: 'cycling' };
}
