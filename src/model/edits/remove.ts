import type { Project } from '../schema';
import type { Selection } from '../selection';
import { listGridNodes, wholeGrids } from './grid-nodes';
import { patch, rewrite } from './lists';
import { followMembers, followNodes } from './references';

function removeMembers(project: Project, ids: ReadonlySet<string>): Project {
  if (ids.size === 0) return project;
  const members = rewrite(project.members, (member) => (ids.has(member.id) ? undefined : member));
  return followMembers(patch(project, { members }), (id) => (ids.has(id) ? undefined : id));
}

function removeNodes(project: Project, ids: ReadonlySet<string>): Project {
  if (ids.size === 0) return project;
  const isDomainGone = project.grids.length > 0 && wholeGrids(project, ids).length === project.grids.length;
  const listed = listGridNodes(project, ids);
  const nodes = rewrite(listed.nodes, (node) => (ids.has(node.id) ? undefined : node));
  const candidates = isDomainGone ? undefined : listed.candidates;
  return followNodes(patch(listed, { nodes, candidates }), (id) => (ids.has(id) ? undefined : id));
}

/** Members go with their nodes, and supports, loads and limits with what they are on. */
export function remove(project: Project, { nodes, members }: Selection): Project {
  return removeNodes(removeMembers(project, members), nodes);
}
