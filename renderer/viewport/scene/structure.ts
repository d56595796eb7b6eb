import { mix, type Colour, type Palette } from '../palette';
import { Drawing, type Pen } from '../render/drawing';
import type { Bar, Joint, Skeleton } from './skeleton';

/** The least widths, in pixels. */
const HAIRLINE = 1.25;
const NODE = { usual: 6.5, crowded: 3, grid: 3.5, crowdedGrid: 2 };
const CROWD = 1500;
const JOINT_SWELL = 1.3;

export function barPen(bar: Bar, colour: Colour): Pen {
  return { colour, radius: bar.radius, width: HAIRLINE, style: 'tube' };
}

export function drawBars(
  bars: readonly Bar[],
  colourOf: (bar: Bar) => Colour,
  drawing = new Drawing(bars.length),
): Drawing {
  for (const bar of bars) drawing.stroke(bar.from.at, bar.to.at, barPen(bar, colourOf(bar)));
  return drawing;
}

/** Beams are bolder than bars, and a member with no area yet is pale. */
export function drawModel({ bars, joints }: Skeleton, palette: Palette): Drawing {
  const colours = {
    bar: mix(palette.member, palette.canvas, 0.25),
    beam: mix(palette.member, palette.text, 0.2),
    empty: mix(palette.member, palette.canvas, 0.55),
    node: mix(palette.member, palette.text, 0.55),
    grid: mix(palette.accent, palette.canvas, 0.3),
  };
  const drawing = new Drawing(bars.length + joints.length);
  drawBars(
    bars,
    ({ area, member }) => (area === 0 ? colours.empty : member?.type === 'beam' ? colours.beam : colours.bar),
    drawing,
  );
  const isCrowded = joints.length > CROWD;
  const gridPen: Pen = { colour: colours.grid, width: isCrowded ? NODE.crowdedGrid : NODE.grid };
  const width = isCrowded ? NODE.crowded : NODE.usual;
  for (const { at, radius, onGrid } of joints) {
    const isBare = onGrid && radius === 0;
    drawing.dot(
      at,
      isBare ? gridPen : { colour: colours.node, radius: radius * JOINT_SWELL, width, style: 'tube' },
    );
  }
  return drawing;
}

/** Outlines. With a low `fill`, a result's colours still show through them. */
export function drawHighlight(
  bars: readonly Bar[],
  joints: readonly Joint[],
  colour: Colour,
  fill: number,
): Drawing {
  const drawing = new Drawing(bars.length + joints.length);
  for (const { from, to, radius } of bars) {
    drawing.stroke(from.at, to.at, { colour, opacity: fill, radius, width: HAIRLINE, style: 'outline' });
  }
  for (const { at, radius } of joints) {
    drawing.dot(at, {
      colour,
      opacity: fill,
      radius: radius * JOINT_SWELL,
      width: NODE.usual,
      style: 'outline',
    });
  }
  return drawing;
}
