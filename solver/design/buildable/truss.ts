import type { Vector3 } from '../../mechanics/structure';
import { distance, plus3 } from '../../mechanics/vector3';

/** Stands for the node or member of the task, in a joint or bar that the task does not have. */
export const NEW = -1;

export interface Joint {
  at: Vector3;
  /** The task's node, whose loads and support it has. */
  node: number;
}

export interface Bar {
  from: number;
  to: number;
  /** The task's member, whose properties it has. The pieces of a cut member share it. */
  member: number;
  area: number;
}

/** A design whose joints and bars come and go. Joints keep their numbers: one that no bar reaches takes no part. */
export interface Truss {
  joints: readonly Joint[];
  bars: readonly Bar[];
}

export type Ends = Pick<Bar, 'from' | 'to'>;

export function lengthOf({ joints }: Truss, { from, to }: Ends): number {
  return distance(joints[from].at, joints[to].at);
}

export function chordOf({ joints }: Truss, { from, to }: Ends): Vector3 {
  return plus3(joints[to].at, joints[from].at, -1);
}

export function keyOf({ from, to }: Ends): number {
  return Math.min(from, to) * 2 ** 24 + Math.max(from, to);
}

export function otherEnd({ from, to }: Ends, joint: number): number {
  return from === joint ? to : from;
}

/** The bars at each joint in use. */
export function starsOf(bars: readonly Bar[]): Map<number, Bar[]> {
  const stars = new Map<number, Bar[]>();
  for (const bar of bars) {
    for (const joint of [bar.from, bar.to]) {
      const star = stars.get(joint);
      if (star) star.push(bar);
      else stars.set(joint, [bar]);
    }
  }
  return stars;
}

export function totalArea(bars: readonly Bar[] = []): number {
  return bars.reduce((sum, { area }) => sum + area, 0);
}

/** Sets that are joined two at a time. Each is named by its least member. */
export class Partition {
  private readonly parents = new Map<number, number>();

  nameOf(item: number): number {
    let name = item;
    while (this.parents.has(name)) name = this.parents.get(name) as number;
    return name;
  }

  join(a: number, b: number): void {
    const [first, second] = [this.nameOf(a), this.nameOf(b)];
    if (first !== second) this.parents.set(Math.max(first, second), Math.min(first, second));
  }

  /** Those with more than one member. */
  sets(): number[][] {
    const sets = new Map<number, number[]>();
    for (const item of this.parents.keys()) {
      const name = this.nameOf(item);
      sets.set(name, [...(sets.get(name) ?? [name]), item]);
    }
    return [...sets.values()];
  }
}
