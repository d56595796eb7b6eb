import { Vector3 } from 'three';
import type { Box, Grid } from '../../../src/model/schema';
import type { Palette } from '../palette';
import { Drawing, type Pen } from '../render/drawing';
import { toPoint } from '../space';

/** Corner k takes its x, y and z from `to` where bits 0, 1 and 2 of k are set. */
export function boxCorners(from: Vector3, to: Vector3): Vector3[] {
  return Array.from(
    { length: 8 },
    (_, k) => new Vector3((k & 1 ? to : from).x, (k & 2 ? to : from).y, (k & 4 ? to : from).z),
  );
}

/** A box may be flat along any axis. */
export function drawBox(drawing: Drawing, from: Vector3, to: Vector3, edge: Pen, fill?: Pen): void {
  const corners = boxCorners(from, to);
  const flat = [0, 1, 2].reduce(
    (bits, axis) => bits | (from.getComponent(axis) === to.getComponent(axis) ? 1 << axis : 0),
    0,
  );
  for (let k = 0; k < 8; k++) {
    if (k & flat) continue;
    const onward = [1, 2, 4].filter((bit) => !((k | flat) & bit));
    for (const a of onward) {
      drawing.stroke(corners[k], corners[k | a], edge);
      for (const b of onward) {
        if (fill && b > a)
          drawing.face(
            [k, k | a, k | a | b, k | b].map((index) => corners[index]),
            fill,
          );
      }
    }
  }
}

/** Design domains and voids; only their outlines where a design is drawn in them. */
export function drawRegions(
  grids: readonly Grid[],
  voids: readonly Box[],
  palette: Palette,
  faint: boolean,
): Drawing {
  const drawing = new Drawing();
  for (const { min, max } of grids) {
    const colour = faint ? palette.member : palette.accent;
    const fill = faint ? undefined : { colour, opacity: min.length === 2 ? 0.07 : 0.035 };
    drawBox(drawing, toPoint(min), toPoint(max), { colour, opacity: faint ? 0.35 : 0.7 }, fill);
  }
  for (const { min, max } of voids) {
    const colour = faint ? palette.member : palette.bad;
    const edge: Pen = { colour, opacity: faint ? 0.5 : 0.8, style: 'dashed' };
    drawBox(drawing, toPoint(min), toPoint(max), edge, { colour, opacity: min.length === 2 ? 0.08 : 0.045 });
  }
  return drawing;
}
