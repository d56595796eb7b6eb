import { LinearRows, type Terms } from '../../../optimize/global/linear-rows';
import type { Columns, TrussBox } from './box';
import type { Bar, TrussModel } from './truss-model';

/** Stands for an area of 0 in the Euler stress, which is 0/0 there. */
const HAIR = 1e-12;

function termsOf(first: number, coefficients: ArrayLike<number>, factor = 1): number[] {
  const terms: number[] = [];
  for (let i = 0; i < coefficients.length; i++)
    if (coefficients[i] !== 0) terms.push(first + i, factor * coefficients[i]);
  return terms;
}

/** The linear relaxation of a truss on a box. */
export class TrussRows {
  /** Rows that are the same on every box. */
  private readonly standing: { terms: Terms; side: number; kind: 'equal' | 'atMost' }[] = [];

  constructor(
    private readonly model: TrussModel,
    private readonly columns: readonly Columns[],
    /** By column. The energy is always cut at these too. */
    private readonly referenceStresses: Float64Array,
  ) {
    const { task, space, units, costs } = model;
    const { volume, order, displacement } = task.limits;
    columns.forEach((_, k) => this.addLoading(k));
    if (volume !== undefined)
      this.atMost(termsOf(0, space.lengths.subarray(0, costs.length), units.area / volume), 1);
    for (const [larger, smaller] of order) if (larger !== smaller) this.atMost([smaller, 1, larger, -1], 0);
    // A limit along a single freedom is a range of the box; on an inclined roller it may span two.
    for (const { node, freedom, max, loadings } of displacement) {
      const movement = model.movementOf(node, freedom);
      for (const k of movement.filter((part) => part !== 0).length > 1 ? loadings : [])
        for (const sign of [1, -1])
          this.atMost(termsOf(columns[k].u, movement, sign), max / units.displacement);
    }
  }

  /** With the goal at most `most`, and no part in the free motions `held`. */
  on(box: TrussBox, most: number, held: readonly Float64Array[]): LinearRows {
    const { model, columns } = this;
    const rows = new LinearRows();
    for (const { terms, side, kind } of this.standing) rows[kind](terms, side);
    rows.atMost(termsOf(0, model.costs), most);
    columns.forEach(({ u, unitWork, work }, k) => {
      model.bars.forEach((bar, m) => box.upper[bar.variable] > 0 && this.addBar(rows, box, bar, k, m));
      model.loads[k].weights.forEach((_, v) => rows.product(work + v, v, unitWork + v, box));
      for (const part of held) rows.equal(termsOf(u, part), 0);
    });
    return rows;
  }

  private atMost(terms: Terms, side: number): void {
    this.standing.push({ terms, side, kind: 'atMost' });
  }

  private equal(terms: Terms, side: number): void {
    this.standing.push({ terms, side, kind: 'equal' });
  }

  private addLoading(k: number): void {
    const { task, bars, loads, springs, units } = this.model;
    const { u, force, energy, unitWork, work } = this.columns[k];
    const { applied, weights } = loads[k];
    // Equilibrium: Σ N·b + springs·u = f(a).
    applied.forEach((load, i) => {
      const inBars = termsOf(
        force,
        bars.map(({ direction }) => direction[i]),
      );
      const ownWeight = termsOf(
        0,
        weights.map((each) => -each[i]),
      );
      this.equal([...inBars, ...termsOf(u, springs[i] ?? []), ...ownWeight], load);
    });
    weights.forEach((each, v) => this.equal([unitWork + v, -1, ...termsOf(u, each)], 0));

    // Clapeyron: fᵀu = Σ Q·L/E, and more if springs take a share.
    const compliance = (sign: number): number[] => [
      ...termsOf(u, applied, sign),
      ...weights.flatMap((_, v) => [work + v, sign]),
    ];
    const balance = [
      ...termsOf(
        energy,
        bars.map(({ flexibility }) => flexibility),
      ),
      ...compliance(-1),
    ];
    if (springs.length > 0) this.atMost(balance, 0);
    else this.equal(balance, 0);
    if (task.limits.compliance !== undefined && k < task.caseCount)
      this.atMost(compliance(1), task.limits.compliance / (units.force * units.displacement));

    // Betti: each load does the same work on the other's displacements.
    loads.slice(0, k).forEach((other, l) => {
      if (weights.length + other.weights.length === 0)
        this.equal([...termsOf(this.columns[l].u, applied), ...termsOf(u, other.applied, -1)], 0);
    });
  }

  private addBar(rows: LinearRows, box: TrussBox, bar: Bar, k: number, m: number): void {
    const { task } = this.model;
    const { u, stress, force, energy } = this.columns[k];
    const [a, s, N, Q] = [bar.variable, stress + m, force + m, energy + m];
    const [a0, a1, s0, s1] = [box.lower[a], box.upper[a], box.lower[s], box.upper[s]];
    // A bar that may yet vanish owes nothing to the movement of its ends.
    if (box.exists[a]) rows.equal([s, -bar.flexibility, ...termsOf(u, bar.direction)], 0);
    else rows.blank();
    rows.product(N, a, s, box);
    rows.product(Q, N, s, box);

    // a·(σ − s₀)·(s₁ − σ) ≥ 0, and a·(σ − t)² ≥ 0 for any t.
    rows.atMost([Q, 1, N, -(s0 + s1), a, s0 * s1], 0);
    const last = box.tangents[s];
    const spread =
      s1 - s0 < Infinity ? [s0, s1, (s0 + s1) / 2] : [-1 - Math.abs(last), 1 + Math.abs(last), last / 2];
    for (const t of [...spread, last, this.referenceStresses[s]])
      rows.atLeast([Q, 1, N, -2 * t, a, t * t], 0);

    if (!task.limits.memberBuckling || k >= task.caseCount) return;
    const belowChord = (column: number, curve: (area: number) => number): void => {
      const slope = a1 > a0 ? (curve(a1) - curve(a0)) / (a1 - a0) : 0;
      rows.atMost([column, -1, a, -slope], curve(a0) - slope * a0);
    };
    belowChord(N, bar.eulerLoad);
    const grows = bar.eulerLoad(0) === 0;
    if (grows || a0 > 0) belowChord(s, (area) => bar.eulerLoad(area || HAIR) / (area || HAIR));
    else rows.blank();
  }
}
