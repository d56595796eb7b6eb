import type { Pixel } from '../camera/camera';
import type { Lens } from '../camera/lens';
import type { Label } from '../render/drawing';

/** At its centre. */
export interface PlacedLabel extends Pixel {
  text: string;
  tone: Label['tone'];
}

export const MOST_LABELS = 250;
const MOST_LETTERS = 24;
/** In pixels. */
const TYPE = { letter: 6.3, height: 16, padding: 8 };
const CELL = 6;
/** A node's name sits above it and to the right. */
const NODE_OFFSET = { x: 3, y: -3 };

/** Places labels in order, leaving out any that would leave the view or touch an earlier one. */
export function declutter(lists: readonly (readonly Label[])[], lens: Lens): PlacedLabel[] {
  const { width, height } = lens.size;
  const columns = Math.ceil(width / CELL) + 1;
  const taken = new Uint8Array(columns * (Math.ceil(height / CELL) + 1));
  const placed: PlacedLabel[] = [];

  /** The cells under a box, or undefined if it cannot go there. */
  const freeCells = (centre: Pixel, halfWidth: number): number[] | undefined => {
    const [left, right] = [centre.x - halfWidth, centre.x + halfWidth];
    const [top, bottom] = [centre.y - TYPE.height / 2, centre.y + TYPE.height / 2];
    if (!(left >= 0 && right <= width && top >= 0 && bottom <= height)) return undefined;
    const cells = [];
    for (let row = Math.floor(top / CELL); row * CELL < bottom; row++) {
      for (let column = Math.floor(left / CELL); column * CELL < right; column++) {
        if (taken[row * columns + column]) return undefined;
        cells.push(row * columns + column);
      }
    }
    return cells;
  };

  for (const labels of lists) {
    for (const label of labels) {
      if (placed.length === MOST_LABELS) return placed;
      const anchor = lens.project(label.at);
      const offset = label.offset
        ? lens.turn(label.offset)
        : label.tone === 'node'
          ? NODE_OFFSET
          : { x: 0, y: 0 };
      // Wording is the costly part, so first see whether even one letter has room.
      if (!lens.isInFront(anchor) || !freeCells(beyond(anchor, offset, TYPE.padding), TYPE.padding)) continue;
      const text = shortened(label.text());
      const halfWidth = (text.length * TYPE.letter + TYPE.padding) / 2;
      const centre = beyond(anchor, offset, halfWidth);
      const cells = freeCells(centre, halfWidth);
      if (!cells) continue;
      for (const cell of cells) taken[cell] = 1;
      placed.push({ x: Math.round(centre.x), y: Math.round(centre.y), text, tone: label.tone });
    }
  }
  return placed;
}

function shortened(text: string): string {
  return text.length > MOST_LETTERS ? `${text.slice(0, MOST_LETTERS - 1)}…` : text;
}

/** The centre of a box that just clears the end of the offset. */
function beyond(anchor: Pixel, offset: Pixel, halfWidth: number): Pixel {
  const most = Math.max(Math.abs(offset.x), Math.abs(offset.y), 1e-3);
  return {
    x: anchor.x + offset.x + (offset.x / most) * halfWidth,
    y: anchor.y + offset.y + (offset.y / most) * (TYPE.height / 2 + 1),
  };
}
