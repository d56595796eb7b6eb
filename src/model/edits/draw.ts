import { refuse } from '../input-error';
import { allNodes, nodesById } from '../nodes';
import { toleranceOf } from '../geometry/point-index';
import type { Member, Project, Vector } from '../schema';
import { fractionAlong } from '../geometry/segment';
import { convert, METRES_AND_NEWTONS } from '../units';
import { distance } from '../vector';
import { cutMembers, type Cut } from './divide';
import { numbering } from './ids';
import { withMaterial } from './library';
import { patch } from './lists';
import { cleanPoint } from './node-placer';

export interface Added {
  project: Project;
  id: string;
}

export type MemberProperties = Omit<Member, 'id' | 'from' | 'to'>;

/** In square metres: a 50 mm round bar, near enough. */
const FIRST_AREA = 0.002;

export function positionOf(project: Project, id: string): Vector {
  return nodesById(project).get(id)?.at ?? refuse(`There is no node "${id}"`);
}

/** The node at a point. A new one is joined to the members on which it lies. */
export function addNode(project: Project, point: Vector): Added {
  const at = cleanPoint(point.slice(0, project.dimension));
  const tolerance = toleranceOf(project);
  const present = allNodes(project).find((node) => distance(node.at, at) <= tolerance);
  if (present) return { project, id: present.id };
  const id = numbering('N', project.nodes)();
  const nodes = nodesById(project);
  const cuts = new Map<string, Cut[]>();
  for (const member of project.members) {
    const [start, end] = [nodes.get(member.from), nodes.get(member.to)];
    const fraction = start && end && fractionAlong(start.at, end.at, at, tolerance);
    if (fraction) cuts.set(member.id, [{ node: id, at: fraction }]);
  }
  const grown = { ...project, nodes: [...project.nodes, { id, at }] };
  return { project: cuts.size > 0 ? cutMembers(grown, cuts) : grown, id };
}

/** What a new member is made of: the same as the last one. The project must have a material. */
export function usualProperties({ members, materials, units }: Project): MemberProperties {
  const { material = materials[0].id, type, section, area } = members.at(-1) ?? {};
  return patch<MemberProperties>(
    { material },
    { type, section, area: area || convert(FIRST_AREA, 'area', METRES_AND_NEWTONS, units) },
  );
}

/** Each end is a node or a point. If a member joins the two already, that one is returned. */
export function addMember(
  project: Project,
  from: string | Vector,
  to: string | Vector,
  like?: Partial<MemberProperties>,
): Added {
  const reach = (model: Project, end: string | Vector): Added =>
    typeof end === 'string' ? { project: model, id: end } : addNode(model, end);
  const start = reach(project, from);
  const end = reach(start.project, to);
  if (
    distance(positionOf(end.project, start.id), positionOf(end.project, end.id)) <= toleranceOf(end.project)
  ) {
    refuse('A member needs two different ends');
  }
  const ends = [start.id, end.id];
  const present = end.project.members.find(
    (member) => ends.includes(member.from) && ends.includes(member.to),
  );
  if (present) return { project: end.project, id: present.id };
  const ready = withMaterial(end.project);
  const id = numbering('M', ready.members)();
  const member = patch<Member>({ id, from: start.id, to: end.id, ...usualProperties(ready) }, like ?? {});
  return { project: { ...ready, members: [...ready.members, member] }, id };
}
