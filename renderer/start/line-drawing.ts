// A small drawing of a project for the start screen, where a 3D view for each card would be slow to appear.
import { domainEdges } from '../../src/model/geometry/domain-edges';
import { allNodes, nodesById } from '../../src/model/nodes';
import type { LiveDesign } from '../../src/model/studies/progress';
import type { Project, Vector } from '../../src/model/schema';
import { add, between, norm } from '../../src/model/vector';

export const SHEET = { width: 240, height: 140 };

export type Point = readonly [number, number];

export interface Stroke {
  from: Point;
  to: Point;
  width: number;
  colour: 'member' | 'tension' | 'compression';
}

export interface LineDrawing {
  outlines: (readonly [Point, Point])[];
  gridPoints: Point[];
  /** The farthest first. */
  strokes: Stroke[];
  supports: Point[];
  /** `angle` is the direction of the force, in degrees clockwise from the right. */
  loads: { at: Point; angle: number }[];
}

const MARGIN = 19;
const [TURN, TILT] = [0.55, 0.38];
const MOST_MARKS = 120;
const MOST_GRID_POINTS = 1500;

/** To the right, downwards, and away from the eye. */
function viewOf(dimension: number): (at: Vector) => Vector {
  if (dimension === 2) return ([x, y]) => [x, -y, 0];
  return ([x, y, z]) => {
    const depth = y * Math.cos(TURN) - x * Math.sin(TURN);
    return [x * Math.cos(TURN) + y * Math.sin(TURN), -z * Math.cos(TILT) - depth * Math.sin(TILT), depth];
  };
}

function fitting(points: readonly Vector[]): (seen: Vector) => Point {
  const [across, down] = [0, 1].map((axis) => {
    const least = points.reduce((low, point) => Math.min(low, point[axis]), Infinity);
    const most = points.reduce((high, point) => Math.max(high, point[axis]), -Infinity);
    return { middle: (least + most) / 2, size: most - least };
  });
  const zoom =
    1 / (Math.max(across.size / (SHEET.width - 2 * MARGIN), down.size / (SHEET.height - 2 * MARGIN)) || 1);
  return ([x, y]) => [
    SHEET.width / 2 + zoom * (x - across.middle),
    SHEET.height / 2 + zoom * (y - down.middle),
  ];
}

function barsOf({
  ends,
  areas,
  forces,
}: LiveDesign): (Pick<Stroke, 'width' | 'colour'> & { ends: Vector[] })[] {
  const largest = Math.max(...areas);
  return areas.map((area, bar) => ({
    ends: [ends.slice(6 * bar, 6 * bar + 3), ends.slice(6 * bar + 3, 6 * bar + 6)],
    width: Math.max(0.35, 3.2 * Math.sqrt(area / largest)),
    colour: !forces?.[bar] ? 'member' : forces[bar] > 0 ? 'tension' : 'compression',
  }));
}

/** With a `design`, its bars are drawn in place of the project's members and grid points. */
export function lineDrawing(project: Project, design?: LiveDesign): LineDrawing {
  const view = viewOf(project.dimension);
  const at = (id: string): Vector => nodesById(project).get(id)?.at ?? [0, 0, 0];
  const width = project.members.length > 150 ? 0.7 : 1.3;
  const bars = design
    ? barsOf(design)
    : project.members.map(({ from, to }) => ({ ends: [at(from), at(to)], width, colour: 'member' as const }));
  const domain = domainEdges(project);
  const fit = fitting(
    [...domain.flat(), ...project.nodes.map((node) => node.at), ...bars.flatMap(({ ends }) => ends)].map(
      view,
    ),
  );
  const place = (point: Vector): Point => fit(view(point));
  const depth = ({ ends }: { ends: Vector[] }): number => view(add(ends[0], ends[1]))[2];

  const { nodal = [], distributed = [] } =
    project.loadCases.find((loads) => loads.nodal ?? loads.distributed) ?? {};
  const forces = [
    ...nodal.map(({ node, force }) => ({ point: at(node), force })),
    ...distributed.slice(0, MOST_MARKS).flatMap(({ member, force }) => {
      const ends = project.members.find(({ id }) => id === member);
      return ends ? [{ point: between(at(ends.from), at(ends.to), 0.5), force }] : [];
    }),
  ].filter(({ force }) => norm(force) > 0);
  const gridNodes = design || !project.candidates ? [] : allNodes(project);

  return {
    outlines: domain.map(([a, b]) => [place(a), place(b)]),
    gridPoints: gridNodes.length > MOST_GRID_POINTS ? [] : gridNodes.map((node) => place(node.at)),
    strokes: bars
      .toSorted((a, b) => depth(b) - depth(a))
      .map(({ ends, ...style }) => ({ from: place(ends[0]), to: place(ends[1]), ...style })),
    supports: project.supports.slice(0, MOST_MARKS).map(({ node }) => place(at(node))),
    loads: forces.slice(0, MOST_MARKS).map(({ point, force }) => {
      const [right, down] = view(force);
      return { at: place(point), angle: (Math.atan2(down, right) * 180) / Math.PI };
    }),
  };
}
