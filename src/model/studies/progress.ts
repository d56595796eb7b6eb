import type { HistoryPoint } from '../schema';

/** A design in the making, packed to cross threads cheaply. All in the file's units. */
export interface LiveDesign {
  /** Six coordinates a member: x, y, z of one end, then of the other (z = 0 in 2D). */
  ends: number[];
  areas: number[];
  /** The axial force of largest magnitude over the cases, where the method knows it. */
  forces?: number[];
}

export interface Progress extends HistoryPoint {
  /** What the method is doing, in words for the status bar. */
  phase: string;
  design?: LiveDesign;
}
