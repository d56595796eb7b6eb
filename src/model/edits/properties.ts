import { withFreedom } from '../freedoms';
import { refuse } from '../input-error';
import type { Freedom, Member, Project } from '../schema';
import { listGridNodes } from './grid-nodes';
import { requireName } from './ids';
import { entryOf, patch, rewrite, unlessEmpty } from './lists';
import { followOrder } from './references';
import { requireSpan, spanOf } from './transform';

type MemberChanges = Partial<Omit<Member, 'id'>>;

/** Throws if the fields in which a member differs from what it was make no sense. */
export function checkMember(project: Project, member: Member, old?: Member): void {
  const { id, material, section, group, up, minArea = 0, maxArea = Infinity } = member;
  if (material !== old?.material) entryOf(project.materials, material, 'material');
  if (section !== undefined && section !== old?.section) entryOf(project.sections, section, 'section');
  if (group !== undefined && group !== old?.group) requireName(group);
  if (minArea > maxArea && (minArea !== old?.minArea || maxArea !== old.maxArea)) {
    refuse(`The least area of member "${id}" would exceed its greatest`);
  }
  if (member.from !== old?.from || member.to !== old.to || up !== old.up)
    requireSpan(member, spanOf(project, member));
}

/** A field set to undefined returns to its default. A beam that becomes a bar loses its releases. */
export function changeMembers(
  project: Project,
  ids: ReadonlySet<string>,
  changes: MemberChanges | ((member: Member) => MemberChanges),
): Project {
  let isRegrouped = false;
  const members = rewrite(project.members, (old) => {
    if (!ids.has(old.id)) return old;
    let member = patch<Member>(old, typeof changes === 'function' ? changes(old) : changes);
    if (member.type !== 'beam' && member.releases) member = patch(member, { releases: undefined });
    checkMember(project, member, old);
    isRegrouped ||= member.group !== old.group;
    return member;
  });
  const changed = patch(project, { members });
  return isRegrouped ? followOrder(changed, (id) => [id]) : changed;
}

export function withRelease(
  { releases = {} }: Member,
  end: 'from' | 'to',
  freedom: Freedom,
  isReleased: boolean,
): MemberChanges {
  return {
    releases: unlessEmpty(
      patch(releases, { [end]: unlessEmpty(withFreedom(releases[end], freedom, isReleased)) }),
    ),
  };
}

/** The mass is given as its weight. */
export function setMass(project: Project, ids: ReadonlySet<string>, mass: number | undefined): Project {
  const listed = mass ? listGridNodes(project, ids) : project;
  return patch(listed, {
    nodes: rewrite(listed.nodes, (node) =>
      ids.has(node.id) ? patch(node, { mass: mass || undefined }) : node,
    ),
  });
}

/** The ids of the members in each group. */
export function groupsOf({ members }: Project): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const { id, group } of members) {
    if (group !== undefined && !groups.get(group)?.push(id)) groups.set(group, [id]);
  }
  return groups;
}
