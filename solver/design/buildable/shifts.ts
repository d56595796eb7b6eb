import type { Vector3 } from '../../mechanics/structure';
import { across, AXES, dot3, scaled3, unit3 } from '../../mechanics/vector3';
import { Sum, type Tableau } from './columns';
import { forkOf, pairsOf, SHARP } from './crossings';
import type { Orbits } from './mirrors';
import { fenceBetween } from './rooms';
import type { Site } from './site';
import { chordOf, lengthOf, NEW, starsOf, type Bar, type Joint, type Truss } from './truss';

/** A bar is steered to this share of the greatest length, as the linear model misses a little of its growth. */
const LONGEST = 0.995;

/** How far a joint may move along an axis in one step. */
export type Reach = (joint: number, axis: number) => number;

interface Shift {
  /** The move is sign·(x[column] − x[column + 1]), in units of the design's size. */
  column: number;
  sign: number;
}

/** The moves of the joints as columns of a programme, with the rows that keep them in the domain and out of voids. */
export class Shifts {
  private readonly byJoint = new Map<number, (Shift | undefined)[]>();

  /** `drag` is charged on every move, so that a joint with nothing to gain stays where it is. */
  constructor(
    private readonly site: Site,
    private readonly truss: Truss,
    private readonly tableau: Tableau,
    {
      joints,
      orbits,
      reach,
      drag,
    }: { joints: readonly number[]; orbits: Orbits; reach: Reach; drag: number },
  ) {
    for (const joint of joints) {
      if (this.byJoint.has(joint)) continue;
      const orbit = orbits.ofJoint(joint);
      const columns = AXES.map((_, axis) => this.columnFor(orbit, axis, reach(joint, axis), drag));
      for (const { joint: image, signs } of orbit) {
        const shifts = columns.map((column, axis) =>
          column < 0 ? undefined : { column, sign: signs[axis] },
        );
        if (!this.byJoint.has(image)) this.byJoint.set(image, shifts);
      }
    }
    for (const joint of joints) if (site.roomOf(truss.joints[joint]) === 'hull') this.keepInHull(joint);
    for (const bar of truss.bars) this.keepAllowed(bar);
    for (const star of starsOf(truss.bars.filter(({ area }) => area > 0)).values())
      for (const [a, b] of pairsOf(star)) this.keepApart(a, b);
  }

  /** Calls `add` with the terms of direction·move. */
  along(joint: number, direction: Vector3, add: (column: number, factor: number) => void): void {
    this.byJoint.get(joint)?.forEach((shift, axis) => {
      if (!shift) return;
      add(shift.column, shift.sign * direction[axis]);
      add(shift.column + 1, -shift.sign * direction[axis]);
    });
  }

  /** The terms of direction·(move of the bar's end − move of its start). */
  apart({ from, to }: Bar, direction: Vector3, add: (column: number, factor: number) => void): void {
    this.along(to, direction, add);
    this.along(from, scaled3(direction, -1), add);
  }

  jointsAt(x: Float64Array): Joint[] {
    return this.truss.joints.map((joint, index) => {
      const shifts = this.byJoint.get(index);
      if (!shifts) return joint;
      const room = this.site.roomOf(joint);
      const part = (axis: number): number => {
        const shift = shifts[axis];
        if (!shift) return joint.at[axis];
        const value = joint.at[axis] + shift.sign * (x[shift.column] - x[shift.column + 1]) * this.site.size;
        return typeof room === 'object' ? Math.min(room.max[axis], Math.max(room.min[axis], value)) : value;
      };
      return { ...joint, at: [part(0), part(1), part(2)] };
    });
  }

  private columnFor(orbit: ReturnType<Orbits['ofJoint']>, axis: number, reach: number, drag: number): number {
    const { site, truss, tableau } = this;
    if (axis >= site.dimension) return -1;
    const limits = [reach, reach];
    for (const { joint, signs } of orbit) {
      const { at } = truss.joints[joint];
      const room = site.roomOf(truss.joints[joint]);
      if (!room || (joint === orbit[0].joint && signs[axis] < 0)) return -1;
      if (room === 'hull') continue;
      const gaps = [room.max[axis] - at[axis], at[axis] - room.min[axis]];
      if (signs[axis] < 0) gaps.reverse();
      gaps.forEach((gap, side) => (limits[side] = Math.max(0, Math.min(limits[side], gap))));
    }
    return limits.map((limit) => tableau.column(drag, 0, limit / site.size))[0];
  }

  /** move = Σ w·(corner − place), with w ≥ 0 and Σ w ≤ 1. */
  private keepInHull(joint: number): void {
    const { site, tableau } = this;
    const { at } = this.truss.joints[joint];
    const weights = site.corners.map(() => tableau.column(0, 0, 1));
    tableau.rows.atMost(
      weights.flatMap((column) => [column, 1]),
      1,
    );
    for (let axis = 0; axis < site.dimension; axis++) {
      const sum = new Sum();
      this.along(joint, AXES[axis], (column, factor) => sum.add(column, factor));
      site.corners.forEach((corner, k) => sum.add(weights[k], (at[axis] - corner[axis]) / site.size));
      tableau.rows.equal(sum.terms, 0);
    }
  }

  /** The angle between two bars at a joint may not become sharp, or sharper. */
  private keepApart(a: Bar, b: Bar): void {
    const fork = forkOf(this.truss, a, b);
    const angle = fork ? Math.acos(dot3(...fork.ways)) : NaN;
    if (!fork || !(angle > 1e-3 && angle < 2 * SHARP)) return;
    const closing = new Sum();
    [a, b].forEach((bar, k) => {
      const towards = unit3(across(fork.ways[1 - k], fork.ways[k]));
      const rate = ((bar.from === fork.joint ? 1 : -1) * this.site.size) / lengthOf(this.truss, bar);
      this.apart(bar, scaled3(towards, rate), (column, factor) => closing.add(column, factor));
    });
    this.tableau.rows.atMost(closing.terms, Math.max(0, angle - SHARP));
  }

  private keepAllowed(bar: Bar): void {
    const { site, truss, tableau } = this;
    const [a, b] = [truss.joints[bar.from].at, truss.joints[bar.to].at];
    for (const box of site.voids) {
      const { normal, offset } = fenceBetween(a, b, box, site.dimension, 100 * site.tolerance);
      for (const joint of [bar.from, bar.to]) {
        const sum = new Sum();
        this.along(joint, normal, (column, factor) => sum.add(column, factor));
        tableau.rows.atLeast(
          sum.terms,
          Math.min(0, offset - dot3(normal, truss.joints[joint].at)) / site.size,
        );
      }
    }
    if (bar.member !== NEW || site.maxLength === Infinity) return;
    const growth = new Sum();
    this.apart(bar, unit3(chordOf(truss, bar)), (column, factor) => growth.add(column, factor));
    tableau.rows.atMost(
      growth.terms,
      Math.max(0, LONGEST * site.maxLength - lengthOf(truss, bar)) / site.size,
    );
  }
}
