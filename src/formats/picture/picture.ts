import { supportsByNode } from '../../model/edits/supports';
import type { Project } from '../../model/schema';
import type { Display } from '../../model/units';
import { INK, line, placed, stacked, text, textWidth, type Patch, type Point } from './ink';
import { drawPanel, extentOf, type Frame } from './panel';
import type { Scene } from './scenes';
import { DOWN, SUPPORT_KINDS, supportKind, supportSymbol } from './symbols';
import { boundsOf, overview, SQUARE_ON } from './views';

const LEGEND_ROW = 15;

function legendOf(project: Project, { legend }: Scene, { width, isComplete }: Frame): Patch {
  const kinds = new Set(
    [...supportsByNode(project).values()].map((support) => supportKind(support, project.dimension)),
  );
  const keys = [
    ...legend.map((key) => ({
      words: key.words,
      symbol: line(
        [
          [2, 7],
          [14, 7],
        ],
        key.colour,
        key.width,
      ),
    })),
    ...[...(isComplete ? kinds : [])].map((kind) => ({
      words: SUPPORT_KINDS[kind],
      symbol: supportSymbol(kind, [9, 2], DOWN),
    })),
  ];
  let [x, y]: Point = [0, 0];
  const content = keys.map(({ words, symbol }) => {
    const span = 28 + textWidth(words);
    if (x + span > width) [x, y] = [0, y + LEGEND_ROW];
    x += span;
    return placed([x - span, y], symbol + text([19, 9.5], words, { colour: INK.muted }));
  });
  return { content: content.join(''), height: keys.length > 0 ? y + LEGEND_ROW : 0 };
}

/** Elevations and plan: side by side or, for a long model, its long views one above the other. */
export function drawSquareOn(
  project: Project,
  scene: Scene,
  { width, mostHeight }: Frame,
  display: Display,
): Patch {
  const { min, max } = boundsOf(extentOf(project));
  const [x, y, z] = max.map((value, axis) => value - min[axis]);
  const [front, plan, side] = SQUARE_ON;
  const rows =
    x > 2 * Math.max(y, z)
      ? [[front], [plan, side]]
      : y > 2 * Math.max(x, z)
        ? [[side], [plan, front]]
        : [[front, side, plan]];
  return stacked(
    rows.map((views) => {
      const shares = views.length === 2 && x > y ? [0.68, 0.32] : views.map(() => 1 / views.length);
      const panels = views.map((view, k) =>
        drawPanel(
          project,
          scene,
          view,
          { width: shares[k] * width, mostHeight: 0.6 * mostHeight, isSmall: true, isComplete: true },
          display,
        ),
      );
      const lefts = shares.map((_, k) => width * shares.slice(0, k).reduce((sum, share) => sum + share, 0));
      return {
        content: panels.map(({ content }, k) => placed([lefts[k], 0], content)).join(''),
        height: Math.max(...panels.map(({ height }) => height)),
      };
    }),
  );
}

/** A scene with its legend: in its plane or, in 3D, from above one corner. */
export function drawPicture(project: Project, scene: Scene, frame: Frame, display: Display): Patch {
  const main = drawPanel(project, scene, overview(project.dimension, extentOf(project)), frame, display);
  return stacked([main, legendOf(project, scene, frame)]);
}
