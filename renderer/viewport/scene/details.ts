import { isRotation } from '../../../src/model/freedoms';
import { AXIS_COLOURS } from '../palette';
import { Drawing } from '../render/drawing';
import { between, scaled, stepped, ZERO } from '../space';
import { drawArrow } from './glyphs';
import { localAxes } from './local-axes';
import type { Bar, Skeleton } from './skeleton';
import type { Style } from './style';

interface Details {
  nodeLabels: boolean;
  memberLabels: boolean;
  localAxes: boolean;
}

/** Axes on more members than this could not be told apart. */
const MOST_AXES = 2000;

/** Releases, and whichever names and local axes are asked for. */
export function drawDetails({ bars, joints }: Skeleton, details: Details, style: Style): Drawing {
  const drawing = new Drawing();
  for (const bar of bars) if (bar.member?.releases) drawReleases(drawing, bar, style);
  if (details.localAxes) for (const bar of bars.slice(0, MOST_AXES)) drawAxes(drawing, bar, style);
  if (details.nodeLabels)
    for (const { id, at } of joints) drawing.labels.push({ at, tone: 'node', text: () => id });
  if (details.memberLabels) {
    for (const { id, from, to } of bars) {
      drawing.labels.push({
        at: between(from.at, to.at, 0.62),
        beside: to.at.clone().sub(from.at),
        tone: 'member',
        text: () => id,
      });
    }
  }
  return drawing;
}

/** A ring just inside the end for a hinge, and a cross-stroke where the end slides. */
function drawReleases(drawing: Drawing, bar: Bar, { palette, dimension }: Style): void {
  const { from, to, member, radius } = bar;
  if (member?.type !== 'beam') return;
  const [along, side] = localAxes(bar, dimension);
  for (const [joint, released, sense] of [
    [from, member.releases?.from ?? [], 1],
    [to, member.releases?.to ?? [], -1],
  ] as const) {
    const at = stepped(joint.at, along, sense * (joint.radius + 2 * radius));
    const colour = palette.text;
    if (released.some(isRotation)) {
      drawing.dot(at, { colour, radius: 1.6 * radius, width: 9, style: 'ring' }, scaled(along, 6 * sense));
    }
    if (released.some((freedom) => !isRotation(freedom))) {
      for (const reach of [15, 19]) {
        const middle = scaled(along, reach * sense);
        drawing.symbolPath(at, [stepped(middle, side, -8), stepped(middle, side, 8)], { colour, width: 1.5 });
      }
    }
  }
}

function drawAxes(drawing: Drawing, bar: Bar, { palette, dimension }: Style): void {
  const axes = localAxes(bar, dimension);
  const at = stepped(between(bar.from.at, bar.to.at), axes[1], 2 * bar.radius);
  for (let axis = 0; axis < dimension; axis++) {
    drawArrow(drawing, at, ZERO, scaled(axes[axis], 22), { colour: palette[AXIS_COLOURS[axis]], slim: true });
  }
}
