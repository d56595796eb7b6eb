import { allNodes, nodesById } from '../../src/model/nodes';
import type { Node, Project } from '../../src/model/schema';
import { distance } from '../../src/model/vector';
import type { Drawing, Pen } from '../viewport/render/drawing';
import { toPoint } from '../viewport/space';

/** The nodes that an edit would add or move. */
export function changedNodes(before: Project, after: Project): Node[] {
  const oldNodes = nodesById(before);
  return allNodes(after).filter(({ id, at }) => {
    const old = oldNodes.get(id);
    return !old || (old.at !== at && distance(old.at, at) > 0);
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
  const oldMembers = new Set(before.members);
  for (const member of after.members) {
    if (oldMembers.has(member) && !changed.has(member.from) && !changed.has(member.to)) continue;
    const [from, to] = [newNodes.get(member.from), newNodes.get(member.to)];
    if (from && to) drawing.stroke(toPoint(from.at), toPoint(to.at), pen);
  }
}
