import { allNodes } from '../nodes';
import { PointIndex, toleranceOf } from '../geometry/point-index';
import type { DistributedLoad, Member, PointLoad, Project } from '../schema';
import type { Selection } from '../selection';
import { tidy } from '../units';
import { listGridNodes } from './grid-nodes';
import { patch, rewrite, rewriteOptional } from './lists';
import { followMembers, followNodes, rewriteCases } from './references';
import { combineSupports } from './supports';
import { nodesOf, requireSpans } from './transform';

/** The same for two members between the same nodes, whichever way they run. */
export function pairKey({ from, to }: Pick<Member, 'from' | 'to'>): string {
  return from < to ? `${from}\n${to}` : `${to}\n${from}`;
}

/** For each listed node that lies on a grid node or on an earlier node, that node. */
export function coincidentNodes(
  project: Project,
  tolerance: number,
  among?: ReadonlySet<string>,
): Map<string, string> {
  const isAmong = ({ id }: { id: string }): boolean => !among || among.has(id);
  const index = new PointIndex(tolerance, allNodes(project).slice(project.nodes.length).filter(isAmong));
  const survivors = new Map<string, string>();
  for (const node of project.nodes.filter(isAmong)) {
    const survivor = index.find(node.at);
    if (survivor) survivors.set(node.id, survivor.id);
    else index.add(node);
  }
  return survivors;
}

/** Makes one node of those within the tolerance, in the selection or else everywhere. Masses, supports and loads add up. */
export function mergeNodes(project: Project, tolerance = 0, selection?: Selection): Project {
  const among = selection && nodesOf(project, selection);
  const survivors = coincidentNodes(
    project,
    Math.max(tolerance, toleranceOf(project)),
    among?.size ? among : undefined,
  );
  if (survivors.size === 0) return project;
  const gained = new Map<string, number>();
  for (const { id, mass } of project.nodes) {
    const survivor = survivors.get(id);
    if (survivor && mass) gained.set(survivor, (gained.get(survivor) ?? 0) + mass);
  }
  const listed = listGridNodes(project, gained.keys());
  const nodes = rewrite(listed.nodes, (node) => {
    const mass = gained.get(node.id);
    if (mass) return { ...node, mass: mass + (node.mass ?? 0) };
    return survivors.has(node.id) ? undefined : node;
  });
  const merged = followNodes({ ...listed, nodes }, (id) => survivors.get(id) ?? id);
  return requireSpans(combineSupports(merged), new Set(survivors.values()));
}

/** For each member that joins the same nodes as an earlier one, that member. */
export function doubledMembers({ members }: Project): Map<Member, Member> {
  const leaving = new Map<string, Map<string, Member>>();
  const originals = new Map<Member, Member>();
  for (const member of members) {
    const [low, high] = member.from < member.to ? [member.from, member.to] : [member.to, member.from];
    let others = leaving.get(low);
    if (!others) leaving.set(low, (others = new Map()));
    const original = others.get(high);
    if (original) originals.set(member, original);
    else others.set(high, member);
  }
  return originals;
}

/** The same load, measured from the other end of its member. */
export function fromOtherEnd<Load extends DistributedLoad | PointLoad>(load: Load): Load {
  if ('at' in load) return { ...load, at: tidy(1 - load.at) };
  const { force, endForce, span } = load;
  return patch<DistributedLoad>(load, {
    force: endForce ?? force,
    endForce: endForce && force,
    span: span && [tidy(1 - span[1]), tidy(1 - span[0])],
  }) as Load;
}

/** Measures the loads on these members from their other ends. */
function reverseLoads(project: Project, ids: ReadonlySet<string>): Project {
  return rewriteCases(project, ({ distributed, point }) => ({
    distributed: rewriteOptional(distributed, (load) => (ids.has(load.member) ? fromOtherEnd(load) : load)),
    point: rewriteOptional(point, (load) => (ids.has(load.member) ? fromOtherEnd(load) : load)),
  }));
}

/** Swaps the ends of members. Releases and loads stay where they are. */
export function reverseMembers(project: Project, ids: ReadonlySet<string>): Project {
  const members = rewrite(project.members, (member) => {
    if (!ids.has(member.id)) return member;
    const releases =
      member.releases && patch(member.releases, { from: member.releases.to, to: member.releases.from });
    return patch(member, { from: member.to, to: member.from, releases });
  });
  return reverseLoads(patch(project, { members }), ids);
}

/** The first member between two nodes stays, and takes the forces on the others; it keeps its own temperature. */
export function removeDoubledMembers(project: Project): Project {
  const doubled = [...doubledMembers(project)];
  const survivors = new Map(doubled.map(([member, original]) => [member.id, original.id]));
  const opposed = new Set(
    doubled.filter(([member, original]) => member.from !== original.from).map(([{ id }]) => id),
  );
  const aligned = rewriteCases(reverseLoads(project, opposed), ({ temperature }) => ({
    temperature: rewriteOptional(temperature, (load) => (survivors.has(load.member) ? undefined : load)),
  }));
  const members = rewrite(project.members, (member) => (survivors.has(member.id) ? undefined : member));
  return followMembers(patch(aligned, { members }), (id) => survivors.get(id) ?? id);
}
