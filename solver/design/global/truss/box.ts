import { cholesky, solveLower } from '../../../linalg/cholesky';
import { addToDiagonal, fromRows, row, zeros } from '../../../linalg/matrix';
import { addScaled, norm } from '../../../linalg/vector';
import type { Ranges } from '../../../optimize/global/linear-rows';
import { removable } from '../../variables';
import type { TrussModel } from './truss-model';

/** A range for every column of the linear programme. */
export interface TrussBox extends Ranges {
  /** By variable. One that need not exist is absent if its area is held at 0, and otherwise undecided. */
  exists: boolean[];
  /** By column: the stresses at which the energy was last cut. */
  tangents: Float64Array;
  /** How many programmes in a row have failed on the way here. */
  failures: number;
}

/** Where one loading's columns start. The areas come before all of them. */
export interface Columns {
  /** By freedom. */
  u: number;
  /** By bar: σ, N = a·σ and Q = N·σ. */
  stress: number;
  force: number;
  energy: number;
  /** By variable, under self-weight: the work of a unit area's weight, and a times that. */
  unitWork: number;
  work: number;
  end: number;
}

export function columnsOf({ loads, freedoms, bars, costs }: TrussModel): Columns[] {
  let next = costs.length;
  const take = (count: number): number => (next += count) - count;
  return loads.map(({ weights }) => ({
    u: take(freedoms.length),
    stress: take(bars.length),
    force: take(bars.length),
    energy: take(bars.length),
    unitWork: take(weights.length),
    work: take(weights.length),
    end: next,
  }));
}

export function narrow({ lower, upper }: Ranges, column: number, least: number, most: number): void {
  if (least > lower[column]) lower[column] = least;
  if (most < upper[column]) upper[column] = most;
}

export function copyBox({ lower, upper, exists, tangents, failures }: TrussBox): TrussBox {
  return {
    lower: lower.slice(),
    upper: upper.slice(),
    exists: [...exists],
    tangents: tangents.slice(),
    failures,
  };
}

/** All that the study allows. The stress of a bar that may vanish is what it would have if it stayed. */
export function rootBox(model: TrussModel, columns: readonly Columns[]): TrussBox {
  const { task, space, units, bars } = model;
  const count = columns.at(-1)?.end ?? 0;
  const optional = new Set(removable(task));
  const box: TrussBox = {
    lower: new Float64Array(count).fill(-Infinity),
    upper: new Float64Array(count).fill(Infinity),
    exists: task.variables.map((_, v) => space.max[v] > 0 && (space.min[v] > 0 || !optional.has(v))),
    tangents: new Float64Array(count),
    failures: 0,
  };
  task.variables.forEach((_, v) => {
    const most = Math.min(space.max[v], (task.limits.volume ?? Infinity) / space.lengths[v]);
    narrow(box, v, space.min[v] / units.area, most / units.area);
  });
  for (const { node, freedom, max, loadings } of task.limits.displacement) {
    const movement = model.movementOf(node, freedom);
    const along = [...movement.keys()].filter((i) => movement[i] !== 0);
    const most = max / units.displacement / Math.abs(movement[along[0]]);
    for (const k of along.length === 1 ? loadings : []) narrow(box, columns[k].u + along[0], -most, most);
  }
  const stresses = model.referenceStresses();
  columns.forEach(({ u, stress, energy }, k) => {
    box.tangents.set(stresses[k], stress);
    bars.forEach(({ direction, flexibility }, m) => {
      const stretch = direction.reduce(
        (most, b, i) => (b === 0 ? most : most + Math.abs(b) * box.upper[u + i]),
        0,
      );
      narrow(box, stress + m, -stretch / flexibility, stretch / flexibility);
      narrow(box, energy + m, 0, Infinity);
      const { tension, compression } = task.structure.members[m].material;
      if (task.limits.stress && k < task.caseCount)
        narrow(box, stress + m, -compression / units.stress, tension / units.stress);
    });
  });
  return box;
}

/** Interval arithmetic on N = a·σ and Q = N·σ, with each area held to what the goal `most` can pay for. */
export function propagate(
  { bars, costs }: TrussModel,
  columns: readonly Columns[],
  box: TrussBox,
  most: number,
): void {
  const { lower, upper } = box;
  const spare = costs.reduce((rest, cost, v) => rest - cost * lower[v], most);
  costs.forEach((cost, v) => narrow(box, v, 0, lower[v] + spare / cost));
  for (const { stress, force, energy } of columns) {
    bars.forEach(({ variable: a }, m) => {
      const times = (area: number, value: number): number => (area === 0 || value === 0 ? 0 : area * value);
      const [s0, s1] = [lower[stress + m], upper[stress + m]];
      narrow(
        box,
        force + m,
        times(s0 < 0 ? upper[a] : lower[a], s0),
        times(s1 > 0 ? upper[a] : lower[a], s1),
      );
      narrow(box, energy + m, 0, times(upper[a], Math.max(s0 * s0, s1 * s1)));
    });
  }
}

/** Keeps the factor of a mechanism finite. Whatever a free motion reaches then gets a range too wide to keep. */
const [GROUNDING, WIDEST] = [1e-13, 1e4];

/**
 * Ranges for stresses that no limit bounds. With K₀ the stiffness at the least areas, K ⪰ K₀, and so
 * |bᵀu| ≤ ‖b‖·‖f‖ in the norm of K₀⁻¹. They are doubled to cover the grounding.
 */
export function boundByStiffness(model: TrussModel, columns: readonly Columns[], box: TrussBox): void {
  const { bars, loads, springs, freedoms } = model;
  const stiffness = springs.length > 0 ? fromRows(springs) : zeros(freedoms.length);
  for (const { variable, direction, flexibility } of bars)
    direction.forEach((b, i) =>
      addScaled(row(stiffness, i), (b * box.lower[variable]) / flexibility, direction),
    );
  const factor = cholesky(addToDiagonal(stiffness, GROUNDING));
  if (!factor) return;
  const sizeOf = (vector: Float64Array): number => norm(solveLower(factor, vector.slice()));
  loads.forEach(({ applied, weights }, k) => {
    const load = weights.reduce((total, each, v) => total + box.upper[v] * sizeOf(each), sizeOf(applied));
    bars.forEach(({ direction, flexibility }, m) => {
      const most = (2 * load * sizeOf(direction)) / flexibility;
      if (most < WIDEST) narrow(box, columns[k].stress + m, -most, most);
    });
  });
}
