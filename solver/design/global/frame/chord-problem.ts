import { cholesky, solveLower, solveLowerTransposed } from '../../../linalg/cholesky';
import { addToDiagonal, type Matrix, zeros } from '../../../linalg/matrix';
import { addScaled, dot } from '../../../linalg/vector';
import type { Entry } from '../../../optimize/conic/problem';
import type { ConvexPoint } from '../../../optimize/global/convex-newton';
import { mostGain } from '../../convex/knapsack';
import type { FrameModel } from './frame-model';

/** By item of the model. */
export interface AreaRanges {
  min: Float64Array;
  max: Float64Array;
}

interface CaseState {
  compliance: number;
  /** By item: ∂c/∂x. */
  slopes: Float64Array;
  /** uᵀK·u for each stiffness term. */
  energies: number[];
  /** By free item: L⁻¹(∂f/∂x − ∂K/∂x·u). The Hessian is twice their products. */
  pseudoLoads: Float64Array[];
  /** 2fᵀu − uᵀKu at x = 0 on the chords: with the slopes, a plane that lies below c whatever u is. */
  intercept: number;
}

export interface ChordPoint extends ConvexPoint {
  areas: Float64Array;
  cases: CaseState[];
}

/** Keeps the factor alive where every member at a node is held at 0. The bound does not rest on it. */
const GROUNDING = 1e-13;

/** y += factor·A·u. Returns uᵀA·u. */
function applyTerm(entries: readonly Entry[], u: Float64Array, factor: number, y: Float64Array): number {
  let energy = 0;
  for (const entry of entries) {
    const i = entry[0];
    const j = entry[1];
    const value = entry[2];
    y[i] += factor * value * u[j];
    if (i !== j) y[j] += factor * value * u[i];
    energy += (i === j ? 1 : 2) * value * u[i] * u[j];
  }
  return energy;
}

/** The factor of Σ multiples·terms. */
function factorOf({ order, stiffness }: FrameModel, multiples: readonly number[]): Matrix | undefined {
  const matrix = zeros(order);
  stiffness.forEach(({ entries }, t) => {
    for (const entry of entries) matrix.data[entry[0] * order + entry[1]] += multiples[t] * entry[2];
  });
  return cholesky(addToDiagonal(matrix, GROUNDING));
}

/** L⁻¹f, whose square is the compliance. */
function halfSolved(factor: Matrix, loads: FrameModel['loads'][number], areas: Float64Array): Float64Array {
  const load = new Float64Array(factor.rows);
  loads.forEach((each, item) => each && addScaled(load, areas[item], each));
  return solveLower(factor, load);
}

/** The true compliance, in the worst case. */
export function complianceAt(model: FrameModel, areas: Float64Array): number {
  const factor = factorOf(
    model,
    model.stiffness.map(({ item, power }) => areas[item] ** power),
  );
  if (!factor) return Infinity;
  return Math.max(
    ...model.loads.map((loads) => halfSolved(factor, loads, areas)).map((half) => dot(half, half)),
  );
}

/**
 * The stiffest design on a box, with each power of an area replaced by its chord. K is then linear and no softer
 * than the true one, so the problem is convex and bounds the true one. Its unknowns are the free areas, and a
 * bound t on the compliances. The rows are the cases, the order limits, the volume and the box.
 */
export class ChordProblem {
  readonly free: number[];
  readonly cost: Float64Array;
  /** For each stiffness term. */
  private readonly chords: { start: number; slope: number }[];
  private readonly linear: { gradient: Float64Array; constant: number }[] = [];

  constructor(
    private readonly model: FrameModel,
    private readonly box: AreaRanges,
  ) {
    const { min, max } = box;
    this.free = [...min.keys()].filter((item) => max[item] - min[item] > 1e-10);
    this.cost = new Float64Array(this.free.length + 1).fill(1, -1);
    this.chords = model.stiffness.map(({ item, power }) => {
      const [a0, a1] = [min[item], max[item]];
      const slope = power === 1 ? 1 : power === 2 ? a0 + a1 : a0 * a0 + a0 * a1 + a1 * a1;
      return { start: a0 ** power - slope * a0, slope };
    });
    for (const [larger, smaller] of model.task.limits.order)
      this.addRow((item) => Number(item === smaller) - Number(item === larger), 0);
    this.addRow((item) => model.lengths[item], 1);
    for (const own of this.free) {
      this.addRow((item) => -Number(item === own), -min[own]);
      this.addRow((item) => Number(item === own), max[own]);
    }
  }

  evaluate(x: Float64Array): ChordPoint | undefined {
    const { model, free, chords, linear } = this;
    const n = free.length;
    const areas = this.box.min.slice();
    free.forEach((item, i) => (areas[item] = x[i]));
    const factor = factorOf(
      model,
      model.stiffness.map(({ item }, t) => chords[t].start + chords[t].slope * areas[item]),
    );
    if (!factor) return undefined;
    const cases = model.loads.map((loads) => this.caseAt(factor, loads, areas));
    const values = new Float64Array(cases.length + linear.length);
    cases.forEach(({ compliance }, k) => (values[k] = compliance - x[n]));
    linear.forEach(({ gradient, constant }, r) => (values[cases.length + r] = constant + dot(gradient, x)));
    const gradients: Float64Array[] = cases.map(({ slopes }) =>
      x.map((_, i) => (i < n ? slopes[free[i]] : -1)),
    );
    for (const { gradient } of linear) gradients.push(gradient);
    const hessian = (y: Float64Array): Matrix => {
      const matrix = zeros(n + 1);
      cases.forEach(({ pseudoLoads: p }, k) => {
        for (let i = 0; i < n; i++)
          for (let j = 0; j <= i; j++) matrix.data[i * (n + 1) + j] += 2 * y[k] * dot(p[i], p[j]);
      });
      return matrix;
    };
    return { areas, cases, values, gradients, hessian };
  }

  /** The least, over box and volume, of the cases' planes mixed by the multipliers y. It holds at any point. */
  boundAt({ cases }: ChordPoint, y: Float64Array): number {
    const { task, lengths } = this.model;
    const total = cases.reduce((sum, _, k) => sum + y[k], 0);
    const gains = new Float64Array(lengths.length);
    let intercept = 0;
    cases.forEach((each, k) => {
      addScaled(gains, -y[k] / total, each.slopes);
      intercept += (y[k] / total) * each.intercept;
    });
    task.limits.order.forEach(([larger, smaller], r) => {
      gains[larger] += y[cases.length + r] / total;
      gains[smaller] -= y[cases.length + r] / total;
    });
    return intercept - mostGain({ min: this.box.min, max: this.box.max, lengths }, gains, 1);
  }

  private caseAt(factor: Matrix, loads: FrameModel['loads'][number], areas: Float64Array): CaseState {
    const { model, chords, free } = this;
    const half = halfSolved(factor, loads, areas);
    const compliance = dot(half, half);
    const u = solveLowerTransposed(factor, half);
    const slopes = areas.map((_, item) => 2 * dot(loads[item] ?? [], u));
    const rates = loads.map((load) => load?.slice() ?? new Float64Array(u.length));
    let intercept = 0;
    const energies = model.stiffness.map(({ item, entries }, t) => {
      const energy = applyTerm(entries, u, -chords[t].slope, rates[item]);
      slopes[item] -= chords[t].slope * energy;
      intercept -= chords[t].start * energy;
      return energy;
    });
    return {
      compliance,
      slopes,
      energies,
      intercept,
      pseudoLoads: free.map((item) => solveLower(factor, rates[item])),
    };
  }

  /** Σ coefficient·area ≤ side */
  private addRow(coefficientOf: (item: number) => number, side: number): void {
    const { free, box } = this;
    const gradient = this.cost.map((_, i) => (i < free.length ? coefficientOf(free[i]) : 0));
    let constant = -side;
    for (let item = 0, i = 0; item < box.min.length; item++) {
      if (free[i] === item) i++;
      else constant += coefficientOf(item) * box.min[item];
    }
    this.linear.push({ gradient, constant });
  }
}
