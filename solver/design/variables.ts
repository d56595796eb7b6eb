import type { Member, Structure } from '../mechanics/structure';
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

/** Spelt out: each spread copy has a hidden class of its own, which slows all the code that reads members. */
export function withArea(member: Member, area: number): Member {
  const { from, to, type, material, section, bucklingFactor, up, releases } = member;
  return { from, to, type, material, section, area, bucklingFactor, up, releases } satisfies Record<
    keyof Member,
    unknown
  >;
}

/** Spelt out for the same reason. */
export function withMembers(
  structure: Structure,
  members: Structure['members'],
  nodes = structure.nodes,
): Structure {
  const { dimension, masses, supports, gravity } = structure;
  return { dimension, nodes, masses, members, supports, gravity } satisfies Record<keyof Structure, unknown>;
}

/** Spelt out for the same reason. */
export function withStructure(task: Task, structure: Structure): Task {
  const { goal, theory, loadings, caseCount, massMatrix, variables, candidates, limits } = task;
  const { uncertainty, moves, jointCost, catalogue, maxSections, settings } = task;
  return {
    goal,
    theory,
    structure,
    loadings,
    caseCount,
    massMatrix,
    variables,
    candidates,
    limits,
    uncertainty,
    moves,
    jointCost,
    catalogue,
    maxSections,
    settings,
  } satisfies Record<keyof Task, unknown>;
}

export function withAreas({ structure, variables }: Task, areaOf: (variable: number) => number): Structure {
  const members = [...structure.members];
  variables.forEach((variable, index) => {
    const area = areaOf(index);
    for (const member of variable.members) members[member] = withArea(members[member], area);
  });
  return withMembers(structure, members);
}
