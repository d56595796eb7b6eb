import type { AreaVariable } from '../../../solver/design/task';
import type { Structure } from '../../../solver/mechanics/structure';
import type { Project, Study } from '../../model/schema';

/** One variable for each group and each member outside a group. A group keeps within the bounds of all its members. */
export function compileVariables(project: Project, study: Study, structure: Structure): AreaVariable[] {
  const variables: { members: number[]; min: number; max: number }[] = [];
  const byGroup = new Map<string | undefined, (typeof variables)[number]>();
  const { min: leastArea = 0, max: mostArea = Infinity } = study.limits?.area ?? {};
  const isSized = study.goal !== 'analyse';
  project.members.forEach(({ group, minArea = leastArea, maxArea = mostArea }, index) => {
    let variable = byGroup.get(group);
    if (variable) variable.members.push(index);
    else {
      variable = { members: [index], min: 0, max: Infinity };
      variables.push(variable);
      if (group !== undefined && isSized) byGroup.set(group, variable);
    }
    const { section, area } = structure.members[index];
    const isGiven = isSized && section.shape === 'hollow' && study.catalogue === undefined;
    variable.min = Math.max(variable.min, minArea, isGiven ? area : 0);
    variable.max = Math.min(variable.max, maxArea, isGiven ? area : Infinity);
  });
  return variables;
}

/** The variable of a group or, where no group has that name, of a member. */
export function variableNamed(
  { members }: Project,
  variables: readonly AreaVariable[],
  name: string,
): number {
  const grouped = members.findIndex(({ group }) => group === name);
  const member = grouped >= 0 ? grouped : members.findIndex(({ id }) => id === name);
  return variables.findIndex((variable) => variable.members.includes(member));
}
