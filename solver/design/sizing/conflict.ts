import type { LimitKind, Task } from '../task';
import { isSafe, type Search, type Trial } from './search';
import { SAFE, type Sizer } from './sizer';

/** Tried for removal in this order, so that where there is a choice the plainest limits are the ones named. */
const KINDS = [
  'order',
  'stability',
  'frequency',
  'compliance',
  'displacement',
  'memberBuckling',
  'code',
  'stress',
  'area',
  'volume',
] as const satisfies readonly LimitKind[];

function isImposed({ limits, variables }: Task, kind: LimitKind): boolean {
  if (kind === 'area') return variables.some(({ min, max }) => min > 0 || max < Infinity);
  const limit = limits[kind];
  return Array.isArray(limit) ? limit.length > 0 : Boolean(limit);
}

function lifted(task: Task, kind: LimitKind): Task {
  if (kind !== 'area') {
    const none = kind === 'order' || kind === 'displacement' ? [] : undefined;
    return { ...task, limits: { ...task.limits, [kind]: none } };
  }
  const members = task.structure.members.map((member) => {
    const { section } = member;
    if (section.shape !== 'hollow') return member;
    return { ...member, section: { shape: 'tube', ratio: section.size / section.wall } as const };
  });
  const variables = task.variables.map((variable) => ({ ...variable, min: 0, max: Infinity }));
  return { ...task, variables, structure: { ...task.structure, members } };
}

/**
 * Limits that cannot hold together, though any smaller set of them can: each is lifted in turn, and stays out if
 * the rest are still not met. "Cannot" is the verdict of a local search.
 */
export function conflictingLimits(search: Search, sizer: Sizer, task: Task, nearest: Trial): LimitKind[] {
  const untilSafe: Sizer = {
    ...sizer,
    solve: (problem, start, { onIterate }) =>
      sizer.solve(problem, start, {
        onIterate: (iterate) => onIterate?.(iterate) || iterate.violation <= SAFE,
      }),
  };
  const canBeMet = (rest: Task): boolean => {
    const { members } = rest.structure;
    const sized = members.map((member, k) => ({ ...member, area: nearest.structure.members[k].area }));
    return [{ ...nearest.structure, members: sized }, rest.structure].some((start) =>
      isSafe(search.descend(rest, untilSafe, start)),
    );
  };
  let core: Task = { ...task, goal: 'min-volume' };
  for (const kind of KINDS) {
    if (search.shouldStop()) break;
    if (isImposed(core, kind) && !canBeMet(lifted(core, kind)) && !search.wasStopped)
      core = lifted(core, kind);
  }
  return KINDS.filter((kind) => isImposed(core, kind)).reverse();
}
