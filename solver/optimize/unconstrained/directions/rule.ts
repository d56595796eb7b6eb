import type { Point, Step } from '../problem';
import type { Run } from '../run';

export interface DirectionRule {
  /** Undefined, or any direction that does not descend, has the rule made anew. */
  direction(at: Point): Float64Array | undefined;
  learn?(step: Step): void;
  /** The first trial: 1, or the α that would repeat the last step's α·φ′(0), or its drop in f. */
  firstTrial: 'unit' | 'slope' | 'drop';
  /** For the Wolfe conditions. Default 0.9. */
  c2?: number;
  isConjugate?: boolean;
}

/** Makes a rule that has learnt nothing. */
export type Directions = (run: Run) => DirectionRule;

export function negated(v: Float64Array): Float64Array {
  return v.map((value) => -value);
}
