import type { Vector3 } from '../../../mechanics/structure';
import { axisOf } from './ground';
import { barsOf, type FoldedBar, type Space, type Unit } from './space';

/**
 * The layout problem on a working set of bars: minimise cᵀa with B·q − W·a = f and −C·a ≤ q ≤ T·a in every case.
 * The unknowns are one vector z: the areas, then the forces case by case. Force j = k·bars + i is z[areas + j].
 */
export class Subproblem {
  readonly bars: FoldedBar[];
  readonly areaCount: number;
  readonly forceCount: number;
  readonly cost: Float64Array;
  /** The bars of area v are those from `firstBar[v]` to before `firstBar[v + 1]`. */
  readonly firstBar: Int32Array;
  /** By force: its area, and its strength for a unit of that area. */
  readonly areaOf: Int32Array;
  readonly tension: Float64Array;
  readonly compression: Float64Array;
  /** sign·(a − value) ≥ 0. Strength already implies a ≥ 0, and a fixed area needs no bound. */
  readonly bounds: { area: number; sign: 1 | -1; value: number }[] = [];
  /** The areas that have one value only. */
  readonly fixed: number[] = [];
  /** By force, `width` entries each: its equations (−1 for none), its column of B, and its bar's part of W. */
  readonly width: number;
  readonly equations: Int32Array;
  readonly cosines: Float64Array;
  readonly weights: Float64Array | undefined;

  constructor(
    readonly space: Space,
    readonly units: readonly Unit[],
  ) {
    const { ground, equilibrium, offsets } = space;
    const bars = (this.bars = barsOf(units));
    const width = (this.width = 2 * ground.dimension);
    const count = (this.forceCount = bars.length * ground.cases.length);
    this.areaCount = units.length;
    this.cost = new Float64Array(units.length);
    this.firstBar = new Int32Array(units.length + 1);
    this.areaOf = new Int32Array(count);
    this.tension = new Float64Array(count);
    this.compression = new Float64Array(count);
    this.equations = new Int32Array(width * count);
    this.cosines = new Float64Array(width * count);
    this.weights = ground.hasSelfWeight ? new Float64Array(width * count) : undefined;

    units.forEach(({ bars: own, min, max, cost }, area) => {
      this.cost[area] = cost;
      this.firstBar[area + 1] = this.firstBar[area] + own.length;
      for (let i = this.firstBar[area]; i < this.firstBar[area + 1]; i++) this.areaOf[i] = area;
      if (min === max) this.fixed.push(area);
      if (min > 0 && min < max) this.bounds.push({ area, sign: 1, value: min });
      if (max < Infinity && min < max) this.bounds.push({ area, sign: -1, value: max });
    });
    equilibrium.forEach((basis, k) => {
      this.equations.set(basis.freedomsOf(bars, offsets[k]), width * k * bars.length);
      bars.forEach((bar, i) => {
        const { from, to, copies, length, material } = bar;
        const j = k * bars.length + i;
        this.areaOf[j] = this.areaOf[i];
        this.tension[j] = copies * material.tension;
        this.compression[j] = copies * material.compression;
        basis.writeRow(from, to, axisOf(ground, bar), -1, this.cosines, width * j);
        if (!this.weights) return;
        const half = (-ground.cases[k].gravity * copies * material.unitWeight * length) / 2;
        const down: Vector3 = ground.dimension === 2 ? [0, half, 0] : [0, 0, half];
        basis.writeRow(from, to, down, 1, this.weights, width * j);
      });
    });
  }
}
