import { weightFactor } from '../../mechanics/loading';
import { addNodalLoads, handedToEnds, scaledLoads } from '../../mechanics/members/end-loads';
import type { Structure } from '../../mechanics/structure';
import { hasFrequency } from '../sizing/scope';
import type { Task } from '../task';

/** Each pattern of uncertain load doubles up in every case, so only so many cases are formed. */
const MOST_CASES = 8;

export interface PlasticCase {
  /** Six numbers for each node of the task. */
  loads: Float64Array;
  /** The factor on the bars' own weight. */
  selfWeight: number;
}

/**
 * The loads that steer the layout: the study's cases, with the extremes of a few uncertain loads. A study of
 * frequency with no load takes its masses' weight along each axis.
 */
export function plasticCases(task: Task): PlasticCase[] {
  const { structure, loadings, uncertainty } = task;
  const weightless: Structure = {
    ...structure,
    members: structure.members.map((member) => ({ ...member, area: 0 })),
  };
  const nothing = (): Float64Array => new Float64Array(6 * structure.nodes.length);
  const cases = loadings.map((loading) => ({
    loads: handedToEnds(weightless, loading),
    selfWeight: weightFactor(loading),
  }));
  if (uncertainty.loads) {
    const { patterns, size } = uncertainty.loads;
    const nominal = cases.length > 0 ? cases : [{ loads: nothing(), selfWeight: 0 }];
    if (2 * patterns.length * nominal.length > MOST_CASES) return cases;
    return nominal.flatMap(({ loads, selfWeight }) =>
      patterns.flatMap((pattern) =>
        [1, -1].map((sign) => ({
          loads: addNodalLoads(loads.slice(), scaledLoads(pattern, sign * (size || 1))),
          selfWeight,
        })),
      ),
    );
  }
  if (cases.length > 0 || !hasFrequency(task)) return cases;
  return [0, 1, 2].slice(0, structure.dimension).map((axis) => {
    const loads = nothing();
    structure.masses.forEach((mass, node) => (loads[6 * node + axis] = mass * structure.gravity));
    return { loads, selfWeight: 0 };
  });
}
