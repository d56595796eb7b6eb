import type { Structure } from '../../../mechanics/structure';
import type { Outcome } from '../../outcome';
import type { Task } from '../../task';

/** The task with a buckling factor of 1, if it limits the buckling of members and not that of the whole; else itself. */
export function withJointsHeld(task: Task): Task {
  const { limits } = task;
  const needsHolding = (limits.memberBuckling || limits.code !== undefined) && limits.stability === undefined;
  return needsHolding ? { ...task, limits: { ...limits, stability: 1 } } : task;
}

/** The study with no candidates, but with those that `structure` has as members. */
export function withBars(study: Task, structure: Structure, min = 0): Task {
  const max = study.candidates?.maxArea ?? Infinity;
  const bars = [...structure.members.keys()].slice(study.structure.members.length);
  const variables = [...study.variables, ...bars.map((member) => ({ members: [member], min, max }))];
  return { ...study, structure, variables, candidates: undefined };
}

/** A candidate that has vanished is no part of the design. */
export function withoutIdleBars(study: Task, outcome: Outcome): Outcome {
  if (!outcome.design) return outcome;
  const { structure } = outcome.design;
  const isKept = (_: unknown, k: number): boolean =>
    k < study.structure.members.length || structure.members[k].area > 0;
  return {
    ...outcome,
    design: { structure: { ...structure, members: structure.members.filter(isKept) } },
    governing: outcome.governing?.filter(isKept),
  };
}
