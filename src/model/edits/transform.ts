import { refuse } from '../input-error';
import { nodesById } from '../nodes';
import { toleranceOf } from '../geometry/point-index';
import type { Box, Member, Project, Vector } from '../schema';
import type { Selection } from '../selection';
import { cross, distance, norm, subtract } from '../vector';
import { positionOf } from './draw';
import { listGridNodes, wholeGrids } from './grid-nodes';
import { patch, rewrite } from './lists';
import { orient, PARALLEL, shifting, turning, type Motion, type Turn } from './motion';
import { cleanPoint } from './node-placer';

/** The selected nodes, and the ends of the selected members. */
export function nodesOf(project: Project, { nodes, members }: Selection): Set<string> {
  const ids = new Set(nodes);
  if (members.size === 0) return ids;
  for (const { id, from, to } of project.members) if (members.has(id)) ids.add(from).add(to);
  return ids;
}

export function spanOf(project: Project, { from, to }: Member): Vector {
  return subtract(positionOf(project, to), positionOf(project, from));
}

/** Throws if a member with this span has no length, or no local y axis. */
export function requireSpan({ id, up }: Member, span: Vector, tolerance = 0): void {
  if (norm(span) <= tolerance) refuse(`Member "${id}" would have no length`);
  if (up && norm(cross(span, up)) <= PARALLEL * norm(span) * norm(up)) {
    refuse(`The local y direction must point across member "${id}"`);
  }
}

export function requireSpans(project: Project, moved: ReadonlySet<string>): Project {
  const nodes = nodesById(project);
  const tolerance = toleranceOf(project);
  for (const member of project.members) {
    if (!moved.has(member.from) && !moved.has(member.to)) continue;
    const [start, end] = [nodes.get(member.from), nodes.get(member.to)];
    if (start && end && (member.up || distance(start.at, end.at) <= tolerance)) {
      requireSpan(member, subtract(end.at, start.at), tolerance);
    }
  }
  return project;
}

/** Gives each of these nodes a new place. */
export function placeNodes(
  project: Project,
  ids: ReadonlySet<string>,
  place: (at: Vector, id: string) => Vector,
): Project {
  const listed = listGridNodes(project, ids);
  const nodes = rewrite(listed.nodes, (node) => {
    if (!ids.has(node.id)) return node;
    const at = cleanPoint(place(node.at, node.id));
    return distance(at, node.at) === 0 ? node : { ...node, at };
  });
  return nodes === listed.nodes ? project : requireSpans({ ...listed, nodes }, ids);
}

export function applyMotion(project: Project, selection: Selection, motion: Motion): Project {
  const ids = nodesOf(project, selection);
  const members = rewrite(project.members, (member) =>
    ids.has(member.from) && ids.has(member.to) ? orient(member, spanOf(project, member), motion) : member,
  );
  return placeNodes(patch(project, { members }), ids, motion.point);
}

/** With every design domain selected whole, domains and voids move as they are. */
export function move(project: Project, selection: Selection, offset: Vector): Project {
  const ids = nodesOf(project, selection);
  const { point } = shifting(offset);
  const { grids, candidates } = project;
  if (grids.length === 0 || wholeGrids(project, ids).length < grids.length)
    return placeNodes(project, ids, point);
  const shifted = <Part extends Box>(box: Part): Part => ({
    ...box,
    min: cleanPoint(point(box.min)),
    max: cleanPoint(point(box.max)),
  });
  return requireSpans(
    patch(project, {
      nodes: rewrite(project.nodes, (node) =>
        ids.has(node.id) ? { ...node, at: cleanPoint(point(node.at)) } : node,
      ),
      grids: grids.map(shifted),
      candidates: candidates && patch(candidates, { voids: candidates.voids?.map(shifted) }),
    }),
    ids,
  );
}

export function rotate(project: Project, selection: Selection, turn: Turn): Project {
  return applyMotion(project, selection, turning(turn));
}
