import type { Task } from '../task';
import type { Space } from './space';

/** One convex problem on a space. A frequency goal is a sequence of them. */
export interface Question {
  goal: 'min-volume' | 'min-weight' | 'min-compliance';
  volume?: number;
  /** Never with the goal `min-compliance`. */
  compliance?: number;
  frequency?: number;
}

export const involvesLoads = ({ goal, compliance }: Question): boolean =>
  goal === 'min-compliance' || compliance !== undefined;

/** What a unit of each item's area adds to the goal, unless that is compliance. */
export function costsOf(space: Space, { goal }: Question): Float64Array | undefined {
  return { 'min-volume': space.lengths, 'min-weight': space.weights, 'min-compliance': undefined }[goal];
}

/** The same question with every limit stricter by a share. */
export function tightened({ goal, volume, compliance, frequency }: Question, margin: number): Question {
  return {
    goal,
    volume: volume && volume * (1 - margin),
    compliance: compliance && compliance * (1 - margin),
    frequency: frequency && frequency * (1 + margin / 2),
  };
}

export function hasEllipsoid({ uncertainty }: Task): boolean {
  return uncertainty.loads?.set === 'ellipsoid';
}
