import { InputError } from '../input-error';
import { allNodes, nodesById } from '../nodes';
import type { AreaLoad, NodalLoad, Project, Vector } from '../schema';
import { polygonMoments, tributaryAreas, type Point } from './tributary';
import { add, cross, dot, norm, scale, subtract, unit } from '../vector';

/** How far a node may lie from the panel, relative to its size: enough for coordinates rounded to a millimetre. */
const ON_PANEL = 2e-4;

interface Panel {
  /** Anticlockwise. */
  outline: Point[];
  tolerance: number;
  height(at: Vector): number;
  flatten(at: Vector): Point;
}

/** Twice the signed area of the triangle. */
function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

function edgesOf<Corner>(outline: readonly Corner[]): [Corner, Corner][] {
  return outline.map((corner, index) => [corner, outline[(index + 1) % outline.length]]);
}

function crossesItself({ outline, tolerance }: Panel): boolean {
  const straddles = ([a, b]: Point[], [c, d]: Point[]): boolean =>
    turn(a, b, c) * turn(a, b, d) < -(tolerance ** 4);
  const edges = edgesOf(outline);
  return edges.some((one) => edges.some((other) => straddles(one, other) && straddles(other, one)));
}

function panelOf(project: Project, { corners }: Pick<AreaLoad, 'corners'>): Panel {
  const refuse = (cause: string): never => {
    throw InputError.at(`area load on ${corners.join(', ')}`, cause);
  };
  const nodes = nodesById(project);
  const places = corners.map((id) => nodes.get(id)?.at ?? refuse(`there is no node "${id}"`));
  const origin = scale(places.reduce(add), 1 / places.length);
  const spokes = places.map((at) => subtract(at, origin));
  const longest = spokes.reduce((most, spoke) => (norm(spoke) > norm(most) ? spoke : most));
  const size = 2 * norm(longest);
  const twiceArea = edgesOf(spokes)
    .map(([a, b]) => cross(a, b))
    .reduce(add);
  if (!(norm(twiceArea) > 1e-9 * size ** 2)) {
    refuse('the panel has no area; its corners must go round it in order, and not lie in one line');
  }
  const normal = unit(twiceArea);
  const v = unit(cross(normal, longest));
  const u = cross(v, normal);
  const flatten = (at: Vector): Point => [dot(subtract(at, origin), u), dot(subtract(at, origin), v)];
  const height = (at: Vector): number => Math.abs(dot(subtract(at, origin), normal));
  const panel = { outline: places.map(flatten), tolerance: ON_PANEL * size, flatten, height };
  if (places.some((at) => height(at) > panel.tolerance))
    refuse('the panel is not flat; load it as triangles');
  if (crossesItself(panel)) refuse('the edges of the panel cross; its corners must go round it in order');
  return panel;
}

function covers({ outline, tolerance }: Panel, point: Point): boolean {
  let inside = false;
  for (const [a, b] of edgesOf(outline)) {
    const [dx, dy, px, py] = [b[0] - a[0], b[1] - a[1], point[0] - a[0], point[1] - a[1]];
    const along = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy)));
    if (Math.hypot(px - along * dx, py - along * dy) <= tolerance) return true;
    if (a[1] > point[1] !== b[1] > point[1] && px < (py * dx) / dy) inside = !inside;
  }
  return inside;
}

/** Throws an InputError unless the corners go round a flat panel. */
export function panelArea(project: Project, load: Pick<AreaLoad, 'corners'>): number {
  return polygonMoments(panelOf(project, load).outline).area;
}

/**
 * Shares the load by tributary area among the corners and the other nodes on the panel that a member or a
 * candidate bar can reach. The resultant force and moment are those of the pressure.
 */
export function shareAreaLoad(project: Project, load: AreaLoad): NodalLoad[] {
  const panel = panelOf(project, load);
  const inUse = new Set(load.corners);
  for (const { from, to } of project.members) inUse.add(from).add(to);
  const nodes = allNodes(project).filter(
    ({ id, at }) =>
      (project.candidates || inUse.has(id)) &&
      panel.height(at) <= panel.tolerance &&
      covers(panel, panel.flatten(at)),
  );
  const areas = tributaryAreas(
    panel.outline,
    nodes.map(({ at }) => panel.flatten(at)),
  );
  return nodes.map(({ id }, index) => ({ node: id, force: scale(load.force, areas[index]) }));
}
