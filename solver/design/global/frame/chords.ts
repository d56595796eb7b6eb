import { dot } from '../../../linalg/vector';
import { followCentralPath } from '../../../optimize/global/convex-newton';
import type { OpenRegion, Region } from '../../../optimize/global/tree';
import type { Task } from '../../task';
import type { Incumbent } from '../incumbent';
import { isDue, type Relaxation, splitPoint } from '../relaxation';
import { type AreaRanges, type ChordPoint, ChordProblem, complianceAt } from './chord-problem';
import { FrameModel } from './frame-model';

/** By item, with the areas that were best on the box that this one was cut from. */
type ChordBox = Record<'min' | 'max' | 'start', number[]>;

/** A box that cannot be closed is solved until its bound is known to this share of its distance from the cutoff. */
const ACCURACY = 0.1;
/** The share of a box's middle in the start, which keeps that inside. */
const INWARDS = 0.2;

/** Chord branching for the stiffest frame. */
export class ChordRelaxation implements Relaxation<ChordBox> {
  readonly root: ChordBox;
  work = 0;
  private readonly model: FrameModel;
  private count = 0;

  constructor(task: Task) {
    this.model = new FrameModel(task);
    const { min, max } = this.model;
    this.root = { min: [...min], max: [...max], start: Array.from(min, () => 1) };
  }

  forget(): void {
    // A subtree looks for designs only where its own points show one.
    this.count = NaN;
  }

  divide(region: OpenRegion<ChordBox>, incumbent: Incumbent): Region<ChordBox>[] {
    const { model } = this;
    const { area, goal } = model.units;
    const box = { min: Float64Array.from(region.box.min), max: Float64Array.from(region.box.max) };
    if (!this.tighten(box)) return [];
    const { bound, at } = this.solve(box, region, incumbent);
    if (bound >= incumbent.cutoff || !at) return [{ bound }];

    const before = incumbent.goal;
    const isAdmissible = dot(model.lengths, at.areas) <= 1 + 1e-9;
    const beatsBest = isAdmissible && complianceAt(model, at.areas) * goal < incumbent.goal * (1 - 1e-6);
    if (beatsBest || (++this.count > 0 && isDue(this.count)))
      incumbent.descendFrom(at.areas.map((x) => x * area));

    const item = this.worstModelled(box, at);
    // Exact chords leave nothing to split, but a better design is a reason to solve the box more closely.
    if (item === undefined) return [{ bound, box: incumbent.goal < before ? region.box : undefined }];
    const [min, max, start] = [[...box.min], [...box.max], [...at.areas]];
    const cut = splitPoint(min[item], max[item], start[item], 0.25);
    return [
      { bound, box: { min, max: max.with(item, cut), start } },
      { bound, box: { min: min.with(item, cut), max, start } },
    ];
  }

  /** Passes the ranges along the order limits, and cuts them to the volume. False if the box is empty. */
  private tighten({ min, max }: AreaRanges): boolean {
    for (const [larger, smaller] of this.model.task.limits.order) {
      min[larger] = Math.max(min[larger], min[smaller]);
      max[smaller] = Math.min(max[smaller], max[larger]);
    }
    return this.model.fitToVolume(min, max) && min.every((least, item) => least <= max[item]);
  }

  private solve(
    box: AreaRanges,
    region: OpenRegion<ChordBox>,
    incumbent: Incumbent,
  ): { bound: number; at?: ChordPoint } {
    const { model } = this;
    const { order, loads, units } = model;
    const problem = new ChordProblem(model, box);
    const { cost, free } = problem;
    const start = this.startOf(box, region.box.start, free);
    const worst = ({ cases }: ChordPoint): number => Math.max(...cases.map(({ compliance }) => compliance));
    const first = problem.evaluate(start);
    if (!first) return { bound: region.bound };

    const cutoff = incumbent.cutoff / units.goal;
    const gap = Math.max(1e-4 * worst(first), (worst(first) - region.bound / units.goal) / 2);
    start[free.length] = worst(first) + gap / first.values.length;
    let [bound, at] = [region.bound / units.goal, first];
    const isEnough = (_: Float64Array, point: ChordPoint, y: Float64Array): boolean => {
      this.work +=
        30 + order ** 3 / 3000 + (loads.length * cost.length * order * (order + cost.length)) / 300;
      at = point;
      const own = problem.boundAt(point, y);
      if (own > bound) bound = own;
      const value = worst(point);
      return (
        bound >= cutoff || Math.abs(value - own) <= ACCURACY * Math.min(cutoff - value, value) + 1e-9 * value
      );
    };
    followCentralPath({ cost, evaluate: (x) => problem.evaluate(x), isEnough }, start, gap);
    return {
      bound: bound >= cutoff ? Math.max(incumbent.cutoff, bound * units.goal) : bound * units.goal,
      at,
    };
  }

  /** Near the parent's areas, strictly inside the box and the volume. */
  private startOf({ min, max }: AreaRanges, near: readonly number[], free: readonly number[]): Float64Array {
    const { lengths } = this.model;
    const above = min.map((least, item) => splitPoint(least, max[item], near[item], INWARDS) - least);
    const share = Math.min(1, ((1 - INWARDS / 10) * (1 - dot(lengths, min))) / dot(lengths, above) || 0);
    return Float64Array.from([...free.map((item) => min[item] + share * above[item]), 0]);
  }

  /** The item whose chords lend the most false stiffness. Wide ranges count a little even at their ends. */
  private worstModelled({ min, max }: AreaRanges, { areas, cases }: ChordPoint): number | undefined {
    const errors = new Float64Array(areas.length);
    this.model.stiffness.forEach(({ item, power }, t) => {
      const [a0, a1, a] = [min[item], max[item], areas[item]];
      const curvature = power === 3 ? a0 + a1 + a : power - 1;
      const excess = curvature * ((a - a0) * (a1 - a) + 0.01 * (a1 - a0) ** 2);
      errors[item] += excess * Math.max(...cases.map(({ energies }) => energies[t]));
    });
    const largest = Math.max(...errors);
    return largest > 1e-12 * cases[0].compliance ? errors.indexOf(largest) : undefined;
  }
}
