import { allNodes, nodesById } from '../../src/model/nodes';
import type { Member, Node, Project } from '../../src/model/schema';
import { distance } from '../../src/model/vector';
import type { Drawing, Pen } from '../viewport/render/drawing';
import { toPoint } from '../viewport/space';

/** The nodes that an edit would add or move. */
export function changedNodes(before: Project, after: Project): Node[] {
  const oldNodes = nodesById(before);
  return allNodes(after).filter(({ id, at }, index) => {
    if (at === before.nodes[index]?.at && id === before.nodes[index].id) return false;
    const old = oldNodes.get(id);
    return !old || distance(old.at, at) > 0;
  });
}

/** Draws the nodes and members that an edit would add or move. */
export function drawChanges(drawing: Drawing, before: Project, after: Project, pen: Pen): void {
  if (after === before) return;
  const newNodes = nodesById(after);
  const changed = new Set<string>();
  for (const { id, at } of changedNodes(before, after)) {
    changed.add(id);
    drawing.dot(toPoint(at), { ...pen, width: 6 });
  }
  let oldMembers: Set<Member> | undefined;
  for (let index = 0; index < after.members.length; index++) {
    const member = after.members[index];
    // Most edits leave the members in their places, and need no set of them.
    const isOld = member === before.members[index] || (oldMembers ??= new Set(before.members)).has(member);
    if (isOld && !changed.has(member.from) && !changed.has(member.to)) continue;
    const [from, to] = [newNodes.get(member.from), newNodes.get(member.to)];
    if (from && to) drawing.stroke(toPoint(from.at), toPoint(to.at), pen);
  }
}
