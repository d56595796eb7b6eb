import { cutMembers, type Cut } from '../edits/divide';
import { coincidentNodes, doubledMembers, mergeNodes, removeDoubledMembers } from '../edits/merge';
import { allNodes, nodesById } from '../nodes';
import { boundsOf, PointIndex, toleranceOf } from '../geometry/point-index';
import type { Project } from '../schema';
import { fractionAlong } from '../geometry/segment';
import { formatCount } from '../units';
import { distance } from '../vector';
import { naming, type ModelCheck } from './model-check';

/** Bounds the cells that one long member can span. */
const MOST_CELLS_ACROSS = 48;

export function checkCoincidentNodes(project: Project): ModelCheck[] {
  const survivors = coincidentNodes(project, toleranceOf(project));
  if (survivors.size === 0) return [];
  return [
    {
      severity: 'warning',
      message: `${formatCount(survivors.size, 'node')} in the same place as another, but not joined to it: ${naming([...survivors.keys()])}`,
      nodes: [...new Set([...survivors].flat())],
      members: [],
      fix: { label: 'Merge nodes', edit: (model) => mergeNodes(model) },
    },
  ];
}

export function checkDoubledMembers(project: Project): ModelCheck[] {
  const doubled = [...doubledMembers(project)];
  if (doubled.length === 0) return [];
  return [
    {
      severity: 'warning',
      message: `${formatCount(doubled.length, 'member')} between the same nodes as another: ${naming(doubled.map(([{ id }]) => id))}`,
      nodes: [],
      members: [...new Set(doubled.flat().map(({ id }) => id))],
      fix: { label: 'Remove doubles', edit: removeDoubledMembers },
    },
  ];
}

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

export function checkPassedNodes(project: Project): ModelCheck[] {
  const cuts = passedNodes(project);
  if (cuts.size === 0) return [];
  const nodes = [...new Set([...cuts.values()].flat().map(({ node }) => node))];
  return [
    {
      severity: 'warning',
      message: `${formatCount(nodes.length, 'node')} on a member, but not joined to it: ${naming(nodes)}`,
      nodes,
      members: [...cuts.keys()],
      fix: { label: 'Split and join', edit: (model) => cutMembers(model, passedNodes(model)) },
    },
  ];
}
