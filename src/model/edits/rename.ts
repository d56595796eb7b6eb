import { refuse } from '../input-error';
import { gridNodeId, gridPlaceOf } from '../nodes';
import type { Project } from '../schema';
import { casesOf, replaceCase } from './cases';
import { requireFreeId } from './ids';
import { reassign } from './library';
import { entryOf, patch, rewrite } from './lists';
import { followMembers, followNodes, followOrder, replacing } from './references';

export type Nameable = 'node' | 'member' | 'group' | 'material' | 'section' | 'grid' | 'case';

function renamed<Entry extends { id: string }>(
  list: Entry[],
  kind: string,
  id: string,
  name: string,
): Entry[] {
  const entry = entryOf(list, id, kind);
  requireFreeId(
    name,
    list.some((other) => other.id === name),
  );
  return list.map((other) => (other === entry ? { ...entry, id: name } : other));
}

const RENAMES: Record<Nameable, (project: Project, id: string, name: string) => Project> = {
  node(project, id, name) {
    if (gridPlaceOf(project.grids, id)) refuse('A grid node takes its name from its design domain');
    requireFreeId(name, gridPlaceOf(project.grids, name) !== undefined);
    return followNodes({ ...project, nodes: renamed(project.nodes, 'node', id, name) }, replacing(id, name));
  },
  member(project, id, name) {
    requireFreeId(
      name,
      project.members.some(({ group }) => group === name),
    );
    return followMembers(
      { ...project, members: renamed(project.members, 'member', id, name) },
      replacing(id, name),
    );
  },
  group(project, id, name) {
    requireFreeId(
      name,
      project.members.some((member) => member.group === name || member.id === name),
    );
    const members = rewrite(project.members, (member) =>
      member.group === id ? { ...member, group: name } : member,
    );
    return followOrder(patch(project, { members }), (old) => [old === id ? name : old]);
  },
  material: (project, id, name) =>
    reassign(
      { ...project, materials: renamed(project.materials, 'material', id, name) },
      'material',
      id,
      name,
    ),
  section: (project, id, name) =>
    reassign({ ...project, sections: renamed(project.sections, 'section', id, name) }, 'section', id, name),
  grid(project, id, name) {
    const grids = renamed(project.grids, 'design domain', id, name);
    requireFreeId(
      name,
      project.nodes.some((node) => gridPlaceOf(grids, node.id)),
    );
    return followNodes({ ...project, grids }, (node) => {
      const place = gridPlaceOf(project.grids, node);
      return place?.grid.id === id ? gridNodeId(name, place.index) : node;
    });
  },
  case(project, id, name) {
    requireFreeId(
      name,
      casesOf(project).some((other) => other.id === name),
    );
    return replaceCase(project, id, name);
  },
};

export function rename(project: Project, kind: Nameable, id: string, name: string): Project {
  return name === id ? project : RENAMES[kind](project, id, name);
}
