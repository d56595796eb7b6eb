import type { Ending, Iterate, Solution } from './programme';

/** The last iterate as the answer of a method that has no multipliers to give. */
export function endedAt({ iteration, x, objective, violation }: Iterate, ending: Ending): Solution {
  return { ending, x, objective, violation, multipliers: new Float64Array(0), iterations: iteration };
}

export function undefinedStart(x: Float64Array): Solution {
  return endedAt({ iteration: 0, x, objective: NaN, violation: Infinity }, 'undefined-start');
}
