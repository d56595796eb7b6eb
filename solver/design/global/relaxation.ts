import type { OpenRegion, Region } from '../../optimize/global/tree';
import type { Task } from '../task';
import type { Incumbent } from './incumbent';

/** How one kind of study is bounded and split. Boxes are plain data, so that they can cross threads. */
export interface Relaxation<Box = unknown> {
  readonly root: Box;
  /** Roughly microseconds, but counted and not timed, so that a search repeats exactly. */
  readonly work: number;
  /**
   * Regions that hold every design of this one that beats the incumbent, which it may improve on the way.
   * Once `isOver`, it gives back what it has so far.
   */
  divide(region: OpenRegion<Box>, incumbent: Incumbent, isOver: () => boolean): Region<Box>[];
  /** Drops all that earlier regions have left behind, such as a warm start. */
  forget(): void;
  dispose?(): void;
}

/** `reference` holds areas of about the right size, by variable. */
export async function relaxationOf(task: Task, reference: readonly number[]): Promise<Relaxation> {
  if (task.goal === 'min-compliance') return new (await import('./frame/chords')).ChordRelaxation(task);
  return (await import('./truss/truss-relaxation')).TrussRelaxation.create(task, reference);
}

/** Between the relaxation's own value and the middle, so that both parts are smaller than the whole. */
export function splitPoint(lower: number, upper: number, value: number, towardsMiddle: number): number {
  const within = Math.min(upper, Math.max(lower, value));
  return within + towardsMiddle * ((lower + upper) / 2 - within);
}

/** True at the 1st, 2nd, 4th, 8th… time: often at first, and at a cost that fades. */
export function isDue(count: number): boolean {
  return (count & (count - 1)) === 0;
}
