import { allNodes, nodesById } from '../../src/model/nodes';
import type { Project } from '../../src/model/schema';
import { distance } from '../../src/model/vector';
import type { Drawing, Pen } from '../viewport/render/drawing';
import { toPoint } from '../viewport/space';

/** Draws the nodes and members that an edit would add or move. */
export function drawChanges(drawing: Drawing, before: Project, after: Project, pen: Pen): void {
  const [oldNodes, newNodes] = [nodesById(before), nodesById(after)];
  const changed = new Set<string>();
  for (const { id, at } of allNodes(after)) {
    const old = oldNodes.get(id);
    if (old && (old.at === at || distance(old.at, at) === 0)) continue;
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
