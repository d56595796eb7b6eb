import type { LimitKind, Task } from '../../../solver/design/task';
import { ownCases } from '../check/limits';
import { memberLimitsOf, memberUtilisations } from '../check/member-limits';
import type { Response } from '../check/response';

/** A limit this close to its bound binds, and so does an area this close to its least. */
const BINDING = 1e-3;

/**
 * What governs each member, where the method does not say: its own resistance if that is used up, else its least
 * area, else the study's only other limit, if it has just one. A group has one answer.
 */
export function evidentGoverning(task: Task, response: Response): (LimitKind | undefined)[] {
  const { structure, cases, worst } = response;
  if (task.goal === 'analyse' || cases.length === 0 || worst) return [];
  const { members } = structure;
  const usedUp = memberLimitsOf(task).map((kind) => {
    const uses = ownCases(task).map((loading) => memberUtilisations(kind, task, structure, cases[loading]));
    return { kind, isIn: (member: number) => uses.some((use) => use[member] > 1 - BINDING) };
  });
  const added = [...members.keys()].slice(task.structure.members.length);
  const variables = [
    ...task.variables,
    ...added.map((k) => ({ members: [k], min: task.candidates?.minArea ?? 0 })),
  ];
  const leastListed = task.limits.areaList?.find((area) => area > 0) ?? 0;
  const other = onlyOtherLimit(task);

  const governing: (LimitKind | undefined)[] = members.map(() => undefined);
  for (const { members: group, min } of variables) {
    const { area } = members[group[0]];
    if (area === 0) continue;
    const isLeast = area <= Math.max(min, leastListed) * (1 + BINDING);
    const kind = usedUp.find(({ isIn }) => group.some(isIn))?.kind ?? (isLeast ? 'area' : other);
    for (const member of group) governing[member] = kind;
  }
  return governing;
}

/** Listed areas leave room in a member's own resistance, so there that is one of the limits it may be. */
function onlyOtherLimit(task: Task): LimitKind | undefined {
  const { goal, limits } = task;
  const isImposed: Partial<Record<LimitKind, unknown>> = {
    stability: limits.stability,
    displacement: limits.displacement.length,
    order: limits.order.length,
    compliance: limits.compliance ?? goal === 'min-compliance',
    frequency: limits.frequency ?? goal === 'max-frequency',
  };
  const kinds = (Object.keys(isImposed) as LimitKind[]).filter((kind) => isImposed[kind]);
  if (limits.areaList) kinds.push(...memberLimitsOf(task));
  return kinds.length === 1 ? kinds[0] : undefined;
}
