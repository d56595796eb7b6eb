import type { Cut } from '../edits/divide';
import { allNodes, nodesById } from '../nodes';
import type { Project } from '../schema';
import { distance } from '../vector';
import { boundsOf } from './bounds';
import { PointIndex, toleranceOf } from './point-index';
import { fractionAlong } from './segment';

/** Bounds the cells that one long member can span. */
const MOST_CELLS_ACROSS = 48;

/**
 * The nodes that lie along each member without being joined to it. A grid node counts only if something is attached.
 * With `mostTrials`, it gives up once it has tried so many pairs of a node and a member.
 */
export function passedNodes(project: Project): Map<string, Cut[]>;

export function passedNodes(project: Project, mostTrials: number): Map<string, Cut[]> | undefined;

export function passedNodes(project: Project, mostTrials = Infinity): Map<string, Cut[]> | undefined {
  const cuts = new Map<string, Cut[]>();
  const box = boundsOf(allNodes(project));
  if (!box || project.members.length === 0) return cuts;
  const nodes = nodesById(project);
  const attached = new Set(
    [...project.supports, ...project.loadCases.flatMap(({ nodal = [] }) => nodal)].map(({ node }) => node),
  );
  let totalLength = 0;
  const ends = project.members.map(({ from, to }) => {
    const [start, end] = [nodes.get(from)?.at, nodes.get(to)?.at];
    if (project.grids.length > 0) attached.add(from).add(to);
    if (start && end) totalLength += distance(start, end);
    return start && end && [start, end];
  });
  const tolerance = toleranceOf(project);
  const cell = Math.max(totalLength / ends.length, distance(box.min, box.max) / MOST_CELLS_ACROSS, tolerance);
  const index = new PointIndex(
    tolerance,
    allNodes(project).filter(({ id }, at) => at < project.nodes.length || attached.has(id)),
    cell,
  );
  let trials = 0;
  project.members.forEach(({ id }, position) => {
    const [start, end] = ends[position] ?? [];
    if (!start || trials > mostTrials) return;
    index.around(start, end, (node) => {
      if (++trials > mostTrials || node.at === start || node.at === end) return;
      const at = fractionAlong(start, end, node.at, tolerance);
      if (at === undefined) return;
      const found = cuts.get(id) ?? [];
      trials += 10 * found.length;
      const isNew = found.every((cut) => Math.abs(cut.at - at) * distance(start, end) > tolerance);
      if (isNew) cuts.set(id, [...found, { node: node.id, at }]);
    });
  });
  return trials > mostTrials ? undefined : cuts;
}
