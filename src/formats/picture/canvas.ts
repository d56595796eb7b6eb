import type { Vector } from '../../model/schema';
import { fitted, INK, polygon, rectangle, step, text, TEXT_SIZE, textWidth, type Point } from './ink';
import { seen, type View } from './views';

interface Box {
  x: number;
  y: number;
  width: number;
}

/** The ways in which a label may lie from a node, the best first. */
export const CORNERS: readonly Point[] = [
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
];

const WIDEST_LABEL = 110;
const LABEL_HEIGHT = TEXT_SIZE + 1;
/** No panel has room for more, and each is tried against all before it. */
const MOST_LABELS = 400;

/** One view being drawn. Labels lie on top, and one that would cover another is left out. */
export class Canvas {
  private readonly marks: string[] = [];
  private readonly labels: string[] = [];
  private readonly taken: Box[] = [];

  constructor(
    readonly view: View,
    /** Points to a unit of length. */
    readonly zoom: number,
    private readonly origin: Point,
    readonly width: number,
  ) {}

  get content(): string {
    return this.marks.concat(this.labels).join('\n');
  }

  place(at: Vector): Point {
    return step(this.origin, seen(this.view, at), this.zoom);
  }

  /** A unit vector on the page; undefined for a direction along the line of sight. */
  heading(along: Vector): Point | undefined {
    const [x, y] = seen(this.view, along);
    const length = Math.hypot(x, y);
    return length > 1e-3 * Math.hypot(...along) ? [x / length, y / length] : undefined;
  }

  draw(...marks: string[]): void {
    this.marks.push(...marks);
  }

  /** Takes the first free spot: each is a point, and the way in which the label lies from it. */
  label(words: string, spots: readonly (readonly [Point, Point])[], colour: string = INK.text): void {
    if (this.taken.length > MOST_LABELS) return;
    const shown = fitted(words, WIDEST_LABEL);
    const width = textWidth(shown) + 2;
    const box = spots
      .map(([[x, y], [dx, dy]]): Box => {
        const reach = Math.max(Math.abs(dx), Math.abs(dy)) || 1;
        const left = x + ((dx / reach - 1) * width) / 2;
        return {
          x: Math.max(0, Math.min(left, this.width - width)),
          y: y + ((dy / reach - 1) * LABEL_HEIGHT) / 2,
          width,
        };
      })
      .find((a) =>
        this.taken.every(
          (b) => Math.abs(a.y - b.y) > LABEL_HEIGHT || a.x > b.x + b.width || b.x > a.x + a.width,
        ),
      );
    if (!box) return;
    this.taken.push(box);
    this.labels.push(
      polygon(rectangle([box.x, box.y], width, LABEL_HEIGHT), '#fff', 'none', 0.85),
      text([box.x + width / 2, box.y + 0.8 * LABEL_HEIGHT], shown, { colour, anchor: 'middle' }),
    );
  }
}
