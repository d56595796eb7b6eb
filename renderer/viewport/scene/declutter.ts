import type { Pixel, Size } from '../camera/camera';
import type { Lens } from '../camera/lens';
import type { Label } from '../render/drawing';

/** At its centre. */
interface PlacedLabel extends Pixel {
  text: string;
  tone: Label['tone'];
}

export const MOST_LABELS = 250;
const MOST_LETTERS = 24;
/** In pixels. */
const TYPE = { letter: 6.3, height: 16, padding: 8 };
const CELL = 4;
const GAP = 3;
/** In a list of few labels, one that has no room may lean this far to either side of its offset. */
const [FEW, LEAN] = [16, 0.7];
/** A node's name sits above it and to the right. */
const NODE_OFFSET = { x: 3, y: -3 };

/** Places labels in order, leaving out any that would leave the view, touch an earlier one or enter its `covered` top left corner. */
export function declutter(lists: readonly (readonly Label[])[], lens: Lens, covered: Size): PlacedLabel[] {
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

  for (let row = 0; row * CELL < covered.height; row++) {
    taken.fill(1, row * columns, row * columns + Math.ceil(covered.width / CELL));
  }
  for (const labels of lists) {
    for (const label of labels) {
      if (placed.length === MOST_LABELS) return placed;
      const anchor = lens.project(label.at);
      if (!lens.isInFront(anchor)) continue;
      for (const offset of offsetsOf(label, lens, labels.length <= FEW)) {
        // Wording is the costly part, so first see whether even one letter has room.
        if (!freeCells(beyond(anchor, offset, TYPE.padding, label), TYPE.padding)) continue;
        const text = shortened(label.text());
        const halfWidth = (text.length * TYPE.letter + TYPE.padding) / 2;
        const centre = beyond(anchor, offset, halfWidth, label);
        const cells = freeCells(centre, halfWidth);
        if (!cells) continue;
        for (const cell of cells) taken[cell] = 1;
        placed.push({ x: Math.round(centre.x), y: Math.round(centre.y), text, tone: label.tone });
        break;
      }
    }
  }
  return placed;
}

/** The places to try. Text never lies on its member, where a minus sign would be lost in the line. */
function offsetsOf({ offset, beside }: Label, lens: Lens, mayLean: boolean): Pixel[] {
  if (offset) {
    const { x, y } = lens.turn(offset);
    const size = lens.symbolScale;
    return (mayLean ? [0, LEAN, -LEAN] : [0]).map((lean) => ({
      x: size * (x - lean * y),
      y: size * (y + lean * x),
    }));
  }
  if (!beside) return [NODE_OFFSET];
  const { x, y } = lens.turn(beside);
  const scale = (x < 0 ? -GAP : GAP) / (Math.hypot(x, y) || 1);
  return [1, -1].map((side) => ({ x: side * scale * y, y: -side * scale * x }));
}

function shortened(text: string): string {
  return text.length > MOST_LETTERS ? `${text.slice(0, MOST_LETTERS - 1)}…` : text;
}

/** The centre of a box that just clears the end of the offset, or the whole line of a member. */
function beyond(anchor: Pixel, offset: Pixel, halfWidth: number, { beside }: Label): Pixel {
  const { x, y } = offset;
  const halfHeight = TYPE.height / 2;
  const [reachX, reachY] = beside
    ? Array<number>(2).fill((Math.abs(x) * halfWidth + Math.abs(y) * halfHeight) / GAP ** 2)
    : [halfWidth, halfHeight + 1].map((half) => half / Math.max(Math.abs(x), Math.abs(y), 1e-3));
  return { x: anchor.x + x * (1 + reachX), y: anchor.y + y * (1 + reachY) };
}
