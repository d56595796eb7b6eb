import { symbolicFactor } from '../../../linalg/sparse/symbolic';
import { entryIndex } from '../../../linalg/sparse/symmetric';
import { weightFactor, withoutSelfWeight } from '../../../mechanics/loading';
import type { Element } from '../../../mechanics/members/element';
import { handedToEnds } from '../../../mechanics/members/end-loads';
import { assemble } from '../../../mechanics/model/assembly';
import { Analysis } from '../../../mechanics/statics/analysis';
import type { Loading, Structure } from '../../../mechanics/structure';
import { AXES, vectorAt } from '../../../mechanics/vector3';
import type { Task } from '../../task';
import type { SectionCheck } from '../limits/section-limit';
import type { Limit } from '../response';
import { Gauges } from './gauges';

/** A member's limit that is not a fixed multiple of its stress. */
export interface CurvedRow {
  row: number;
  bar: number;
  check: SectionCheck;
}

/**
 * All that stays the same while the areas of a truss change. Every response is read from a gauge: the stretch of each
 * bar, then the sinking of each bar's middle if self-weight acts, then the displacements that are limited.
 * Tables have a row for each gauge or unknown, and `lanes` columns, one for each loading.
 */
export class Truss {
  readonly bars: readonly Element[];
  /** E/L of each bar, and its area in the first analysis. */
  readonly stiffnesses: Float64Array;
  readonly areas: Float64Array;
  readonly gauges: Gauges;
  readonly lanes: number;
  /** The loads that do not depend on the areas. */
  readonly loads: Float64Array;
  /** The stretch of each temperature change. */
  readonly expansions: { cell: number; stretch: number }[] = [];
  /** The factor on self-weight in each loading; empty if none has any. */
  readonly selfWeights: number[];
  /** K = springs + Σ area·terms, with those of bar b from termStarts[b]. */
  readonly springs: Float64Array;
  readonly termStarts: Int32Array;
  readonly termEntries: Int32Array;
  readonly termValues: Float64Array;
  /** Constraint r is factors[r] times the reading at cells[r], less 1, unless it is curved. */
  readonly cells: Int32Array;
  readonly factors: Float64Array;
  readonly allRows: Int32Array;
  readonly curved: CurvedRow[] = [];
  /** Whether a limited displacement could have a part in a free motion. */
  readonly needsProjection: boolean;

  /** Undefined unless the task is the least material of bars alone, under limits on members and displacements. */
  static of(task: Task, start: Structure, limits: readonly Limit[]): Truss | undefined {
    const { goal, moves, loadings, uncertainty } = task;
    const isPlain =
      (goal === 'min-volume' || goal === 'min-weight') &&
      moves.length === 0 &&
      !uncertainty.loads &&
      start.members.every(({ type, area }) => type === 'bar' || area === 0) &&
      loadings.every(({ settlements }) => settlements.length === 0) &&
      limits.every(({ check, freedom = 3 }) => check || freedom < 3);
    if (!isPlain || limits.length === 0) return undefined;
    const analysis = new Analysis(start);
    const { elements, live, freedoms } = analysis.model;
    if (freedoms.count === 0 || !elements.every(({ length }) => length > 0)) return undefined;
    // Weight that a mechanism holds in balance may drive it at other areas.
    if (live.length === 0 || (analysis.freeMotions.held.length > 0 && loadings.some(weightFactor)))
      return undefined;
    const loads = loadings.map((each) => handedToEnds(start, withoutSelfWeight(each), elements));
    return loads.some((each) => analysis.drivenBy(each))
      ? undefined
      : new Truss(analysis, loadings, loads, limits);
  }

  private constructor(
    readonly analysis: Analysis,
    loadings: readonly Loading[],
    loads: readonly Float64Array[],
    limits: readonly Limit[],
  ) {
    const { model, freeMotions, structure } = analysis;
    const { live: bars, freedoms, mesh } = model;
    const lanes = lanesFor(loadings.length);
    const gauges = new Gauges(model);
    const barOf = new Int32Array(structure.members.length).fill(-1);
    this.stiffnesses = new Float64Array(bars.length);
    this.areas = new Float64Array(bars.length);
    for (let bar = 0; bar < bars.length; bar++) {
      const { index, frame, member, area } = bars[bar];
      barOf[index] = gauges.add(vectorAt(frame, 0), member.from, -1, member.to, 1);
      this.stiffnesses[bar] = stressPerStretch(bars[bar]);
      this.areas[bar] = area;
    }
    this.selfWeights = loadings.some(weightFactor) ? loadings.map(weightFactor) : [];
    if (this.selfWeights.length > 0)
      for (const { member } of bars)
        gauges.add(AXES[structure.dimension - 1], member.from, -0.5, member.to, -0.5);
    [this.bars, this.gauges, this.lanes] = [bars, gauges, lanes];

    const { placeOf } = symbolicFactor(mesh.pattern);
    this.loads = new Float64Array(freedoms.count * lanes);
    loadings.forEach(({ onMembers }, lane) => {
      const reduced = freedoms.reduce(loads[lane]);
      for (let i = 0; i < reduced.length; i++) this.loads[placeOf[i] * lanes + lane] = reduced[i];
      for (const load of onMembers) {
        if (load.kind !== 'temperature' || barOf[load.member] < 0) continue;
        const { member, length } = model.elements[load.member];
        const stretch = member.material.expansion * load.change * length;
        this.expansions.push({ cell: barOf[load.member] * lanes + lane, stretch });
      }
    });

    this.springs = assemble(
      mesh,
      [],
      { formOf: () => undefined, nodal: model.springs },
      freeMotions.held,
    ).values;
    const most = (bars.length * gauges.width * (gauges.width + 1)) / 2;
    this.termStarts = new Int32Array(bars.length + 1);
    this.termEntries = new Int32Array(most);
    this.termValues = new Float64Array(most);
    this.addTerms();

    this.cells = new Int32Array(limits.length);
    this.factors = new Float64Array(limits.length);
    this.allRows = new Int32Array(limits.length);
    const firstDisplacement = gauges.count;
    this.addRows(limits, barOf);
    this.needsProjection = freeMotions.held.length > 0 && gauges.count > firstDisplacement;
  }

  private addTerms(): void {
    const { width, unknowns, weights } = this.gauges;
    const { model, freeMotions } = this.analysis;
    const held = new Set(freeMotions.held);
    const acting = held.size === 0 ? unknowns : unknowns.map((unknown) => (held.has(unknown) ? -1 : unknown));
    let term = 0;
    for (let bar = 0; bar < this.bars.length; bar++) {
      const stiffness = this.stiffnesses[bar];
      for (let a = bar * width; a < (bar + 1) * width; a++) {
        for (let b = bar * width; b <= a; b++) {
          const value = stiffness * weights[a] * weights[b];
          if (value === 0 || acting[a] < 0 || acting[b] < 0) continue;
          this.termEntries[term] = entryIndex(model.mesh.pattern, acting[a], acting[b]);
          this.termValues[term++] = value;
        }
      }
      this.termStarts[bar + 1] = term;
    }
  }

  private addRows(limits: readonly Limit[], barOf: Int32Array): void {
    const gaugeAt = new Int32Array(this.analysis.model.freedoms.places).fill(-1);
    for (let row = 0; row < limits.length; row++) {
      const { check, freedom = 0, factor = 0 } = limits[row];
      const { member = 0, node = 0, loading = 0 } = limits[row].row;
      const place = 6 * node + freedom;
      if (!check && gaugeAt[place] < 0) gaugeAt[place] = this.gauges.add(AXES[freedom], node, 1, node, 0);
      const gauge = check ? barOf[member] : gaugeAt[place];
      this.allRows[row] = row;
      this.cells[row] = gauge * this.lanes + loading;
      if (!check) this.factors[row] = factor;
      else if (!check.perStress) this.curved.push({ row, bar: gauge, check });
      else this.factors[row] = check.perStress(this.bars[gauge]) * this.stiffnesses[gauge];
    }
  }
}

/** The kernels take one vector, or four at a time. */
export function lanesFor(count: number): number {
  return count === 1 ? 1 : 4 * Math.ceil(count / 4);
}

export function stressPerStretch({ member, length }: Element): number {
  return member.material.E / length;
}

export function weightPerArea({ member, length }: Element): number {
  return member.material.unitWeight * length;
}
