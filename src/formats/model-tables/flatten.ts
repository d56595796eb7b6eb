import { freedomsOf } from '../../model/freedoms';
import type { Freedom, Project, Vector } from '../../model/schema';
import type { Notes } from '../importing/notes';

const IN_PLANE: readonly string[] = freedomsOf(2);

function loadsOf({ loadCases }: Project): { force: Vector; endForce?: Vector; moment?: number | Vector }[] {
  return loadCases.flatMap(({ nodal = [], distributed = [], point = [], area = [] }) =>
    [nodal, distributed, point, area].flat(),
  );
}

/** Whether the nodes of a 3D project lie in z = 0, and nothing pushes or turns them out of that plane. */
export function isPlane(project: Project): boolean {
  const { nodes, members, loadCases } = project;
  const size = nodes.reduce((most, { at }) => Math.max(most, Math.abs(at[0]), Math.abs(at[1])), 0);
  return (
    nodes.every(({ at }) => Math.abs(at[2]) <= 1e-12 * size) &&
    members.every(({ up }) => !up?.[2]) &&
    loadsOf(project).every(
      ({ force, endForce, moment }) =>
        !force[2] && !endForce?.[2] && ![moment].flat().slice(0, 2).some(Boolean),
    ) &&
    loadCases.every(({ settlements = [] }) =>
      settlements.every(({ displacement: { z, rx, ry } }) => !(z || rx || ry)),
    )
  );
}

/** Makes a plane project 2D, in place, so that its parts keep the rows that they came from. */
export function flatten(project: Project, notes: Notes): void {
  const keeps = (freedom: string): boolean => {
    if (!IN_PLANE.includes(freedom))
      notes.leftOut.add('Restraints and releases out of the plane, as the model is 2D.');
    return IN_PLANE.includes(freedom);
  };
  const inPlane = (values: Partial<Record<Freedom, number>>): typeof values =>
    Object.fromEntries(Object.entries(values).filter(([freedom]) => keeps(freedom)));

  project.dimension = 2;
  for (const node of project.nodes) node.at = node.at.slice(0, 2);
  for (const member of project.members) {
    member.up &&= member.up.slice(0, 2);
    for (const end of ['from', 'to'] as const)
      if (member.releases) member.releases[end] &&= member.releases[end].filter(keeps);
  }
  for (const support of project.supports) {
    support.fix = support.fix.filter(keeps);
    support.springs &&= inPlane(support.springs);
    if (support.normal?.[2]) keeps('z');
    support.normal &&= support.normal.slice(0, 2);
  }
  for (const load of loadsOf(project)) {
    load.force = load.force.slice(0, 2);
    load.endForce &&= load.endForce.slice(0, 2);
    if (Array.isArray(load.moment)) load.moment = load.moment[2];
  }
  for (const settlement of project.loadCases.flatMap(({ settlements = [] }) => settlements))
    settlement.displacement = inPlane(settlement.displacement);
}
