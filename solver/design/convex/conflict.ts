import type { LimitKind, Task } from '../task';
import { isLinearInAreas } from './scope';

const KINDS = ['order', 'area', 'frequency', 'compliance', 'volume'] as const;

/** Drops each limit in turn, for good if the rest still rule out every design. */
export function conflictOf(task: Task, isRuledOut: (task: Task) => boolean): LimitKind[] {
  const conflict: LimitKind[] = [];
  let kept: Task = { ...task, goal: 'min-volume' };
  for (const kind of KINDS) {
    const eased = without(kept, kind);
    // Some beams are linear in their areas only within their bounds, which then cannot be shown to be needless.
    if (eased && isLinearInAreas(eased) && isRuledOut(eased)) kept = eased;
    else if (eased) conflict.push(kind);
  }
  return conflict;
}

/** Undefined if the task has no such limit. */
function without(task: Task, kind: (typeof KINDS)[number]): Task | undefined {
  const { limits, variables, candidates } = task;
  if (kind === 'order')
    return limits.order.length > 0 ? { ...task, limits: { ...limits, order: [] } } : undefined;
  if (kind !== 'area')
    return limits[kind] === undefined ? undefined : { ...task, limits: { ...limits, [kind]: undefined } };
  if (
    variables.every(({ min, max }) => min === 0 && max === Infinity) &&
    (candidates?.maxArea ?? Infinity) === Infinity
  )
    return undefined;

  return {
    ...task,
    variables: variables.map((variable) => ({ ...variable, min: 0, max: Infinity })),
    candidates: candidates && { ...candidates, maxArea: Infinity },
  };
}
