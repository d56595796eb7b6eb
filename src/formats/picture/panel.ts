import { domainEdges } from '../../model/geometry/domain-edges';
import { supportsByNode } from '../../model/edits/supports';
import { nodesById } from '../../model/nodes';
import { roundDown } from '../../model/numbers';
import type { Project, Support, Vector } from '../../model/schema';
import { fromDisplay, toDisplay, wordingFor, type Display } from '../../model/units';
import { between, subtract } from '../../model/vector';
import { Canvas, CORNERS } from './canvas';
import { dot as disc, INK, lines, polygon, rectangle, step, text, type Patch, type Point } from './ink';
import { drawLoads } from './loads';
import type { Pen, Scene, Stroke } from './scenes';
import { dimensionLine, drawSupports, triad } from './symbols';
import { boundsOf, seen, type View } from './views';

export interface Frame {
  width: number;
  /** The panel is as high as its model needs, up to this. */
  mostHeight: number;
  /** Leaves out the labels of members and nodes. */
  isSmall?: boolean;
  /** With dimensions and a scale where the view is square on, and a key to the supports. */
  isComplete: boolean;
}

/** Room for arrows, supports and dimensions. */
const MARGIN = { left: 52, right: 52, top: 44, bottom: 42 };
const UNDER_DIMENSIONS = 14;
/** With more members or nodes than this, their labels would hide them. */
export const MOST_LABELLED = 100;

export function extentOf(project: Project): Vector[] {
  return [...project.nodes.map(({ at }) => at), ...domainEdges(project).flat()];
}

/** The thickest lie on top. Strokes of one pen share an element, which keeps a large picture small and quick. */
function drawStrokes(canvas: Canvas, strokes: readonly Stroke[]): void {
  const byPen = new Map<string, Pen & { paths: Point[][] }>();
  for (const { path, colour, width } of strokes) {
    const key = `${colour} ${width.toFixed(2)}`;
    const pen = byPen.get(key) ?? { colour, width, paths: [] };
    byPen.set(key, pen);
    pen.paths.push(path.map((at) => canvas.place(at)));
  }
  for (const { paths, colour, width } of [...byPen.values()].sort((a, b) => a.width - b.width))
    canvas.draw(lines(paths, colour, width));
}

/** In a frame, a ring marks each end that is free to turn. */
function drawHinges(canvas: Canvas, project: Project): void {
  if (!project.members.some(({ type }) => type === 'beam')) return;
  for (const member of project.members) {
    const ends = [member.from, member.to].map((id) => nodesById(project).get(id)?.at ?? []);
    (['from', 'to'] as const).forEach((end, k) => {
      const inward = canvas.heading(subtract(ends[1 - k], ends[k]));
      const isHinged =
        member.type !== 'beam' || member.releases?.[end]?.some((name) => name === 'ry' || name === 'rz');
      if (inward && isHinged)
        canvas.draw(disc(step(canvas.place(ends[k]), inward, 7), 2, '#fff', INK.member));
    });
  }
}

function drawNames(canvas: Canvas, project: Project, { strokes, namesNodes }: Scene): void {
  for (const { id, at } of namesNodes && project.nodes.length <= MOST_LABELLED ? project.nodes : []) {
    const point = canvas.place(at);
    canvas.draw(disc(point, 1.5, '#fff', INK.text));
    canvas.label(
      id,
      CORNERS.map((way) => [step(point, way, 2.5), way]),
      INK.compression,
    );
  }
  if (strokes.length > MOST_LABELLED) return;
  for (const { path, label } of strokes.toSorted((a, b) => b.width - a.width)) {
    const spots = [0.5, 0.35, 0.65].map(
      (share) => [canvas.place(between(path[0], path[1], share)), [0, 0]] as const,
    );
    if (label) canvas.label(label, spots);
  }
}

/** A round length of some 30 to 70 points, in two halves. */
function scaleBar({ zoom }: Canvas, [right, y]: Point, display: Display): string {
  const length = fromDisplay(roundDown(toDisplay(70 / zoom, 'length', display)), 'length', display);
  const left = right - zoom * length;
  const halves = [INK.muted, '#fff'].map((fill, k) =>
    polygon(rectangle([left + (k * zoom * length) / 2, y - 3], (zoom * length) / 2, 2.5), fill, INK.muted),
  );
  return (
    halves.join('') +
    text([left - 3, y], wordingFor(display).format(length, 'length'), {
      anchor: 'end',
      colour: INK.muted,
      size: 6.5,
    })
  );
}

function drawMeasures(canvas: Canvas, project: Project, height: number, display: Display): void {
  const { min, max, size } = boundsOf(extentOf(project).map((at) => canvas.place(at)));
  const words = (axis: number): string =>
    wordingFor(display).format((max[axis] - min[axis]) / canvas.zoom, 'length');
  const [below, beside] = [max[1] + 32, max[0] + 42];
  if (max[0] - min[0] > 1e-6 * size) canvas.draw(dimensionLine([min[0], below], [max[0], below], words(0)));
  if (max[1] - min[1] > 1e-6 * size) canvas.draw(dimensionLine([beside, min[1]], [beside, max[1]], words(1)));
  canvas.draw(scaleBar(canvas, [canvas.width - 4, height - 6], display));
}

/** One view of a scene, with supports and axes. */
export function drawPanel(project: Project, scene: Scene, view: View, frame: Frame, display: Display): Patch {
  const { strokes, ghosts = [], washes = [], tags = [], loads = [] } = scene;
  const points = [extentOf(project), ...strokes.map(({ path }) => path), ...washes].flat();
  const { min, max } = boundsOf(points.map((at) => seen(view, at)));
  const [across, down] = [max[0] - min[0], max[1] - min[1]];
  const room = [frame.width - MARGIN.left - MARGIN.right, frame.mostHeight - MARGIN.top - MARGIN.bottom];
  const zoom = 1 / (Math.max(across / room[0], down / room[1]) || 1);
  const isMeasured = view.isTrue && frame.isComplete;
  const height = MARGIN.top + zoom * down + MARGIN.bottom + (isMeasured ? UNDER_DIMENSIONS : 0);
  const origin: Point = [
    MARGIN.left + (room[0] - zoom * across) / 2 - zoom * min[0],
    MARGIN.top - zoom * min[1],
  ];
  const canvas = new Canvas(view, zoom, origin, frame.width);
  const onPage = (path: readonly Vector[]): Point[] => path.map((at) => canvas.place(at));

  canvas.draw(lines([...domainEdges(project), ...ghosts].map(onPage), INK.faint));
  for (const outline of washes) canvas.draw(polygon(onPage(outline), INK.compression, INK.compression, 0.15));
  const supports = [...supportsByNode(project).values()].map((support): [Support, Vector] => [
    support,
    nodesById(project).get(support.node)?.at ?? [],
  ]);
  drawStrokes(canvas, strokes);
  if (ghosts.length === 0 && strokes.length <= MOST_LABELLED) drawHinges(canvas, project);
  drawSupports(canvas, supports, [frame.width / 2, height / 2]);
  drawLoads(canvas, project, loads, wordingFor(display));
  for (const { at, words } of tags) canvas.label(words, [[canvas.place(at), [0, 0]]], INK.compression);
  if (!frame.isSmall) drawNames(canvas, project, scene);
  if (isMeasured) drawMeasures(canvas, project, height, display);
  canvas.draw(triad(canvas, [12, height - 16], project.dimension));
  if (view.name) canvas.draw(text([2, 12], view.name, { colour: INK.muted, bold: true }));
  return { content: canvas.content, height };
}
