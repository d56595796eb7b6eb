import type { Structure } from '../mechanics/structure';
import type { Task } from './task';

/** The area variables that may go to zero. A member that is itself loaded has to stay and carry its load. */
export function removable({ variables, loadings }: Task): number[] {
  const loaded = new Set(
    loadings.flatMap(({ onMembers }) =>
      onMembers.flatMap((load) => (load.kind === 'temperature' ? [] : load.member)),
    ),
  );
  return [...variables.keys()].filter((index) => {
    const { members, min, max } = variables[index];
    return min === 0 && max > 0 && !members.some((member) => loaded.has(member));
  });
}

export function areaOf({ variables }: Task, { members }: Structure, variable: number): number {
  return members[variables[variable].members[0]].area;
}

/** The task without these variables, nor any that an order limit puts below them. Undefined if one must stay. */
export function without(task: Task, dropped: Iterable<number>): Task | undefined {
  const gone = new Set(dropped);
  for (const variable of gone) {
    for (const [larger, smaller] of task.limits.order) if (larger === variable) gone.add(smaller);
  }
  const allowed = new Set(removable(task));
  if ([...gone].some((variable) => !allowed.has(variable) && task.variables[variable].max > 0))
    return undefined;
  const variables = task.variables.map((variable, index) =>
    gone.has(index) ? { ...variable, max: 0 } : variable,
  );
  return { ...task, variables };
}

export function withAreas({ structure, variables }: Task, areaOf: (variable: number) => number): Structure {
  const members = [...structure.members];
  variables.forEach((variable, index) => {
    const area = areaOf(index);
    for (const member of variable.members) members[member] = { ...members[member], area };
  });
  return { ...structure, members };
}
