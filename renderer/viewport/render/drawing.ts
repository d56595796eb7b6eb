import type { Vector3 } from 'three';
import type { Colour } from '../palette';
import { ZERO } from '../space';

export const STYLES = { line: 0, tube: 1, dashed: 2, ring: 3, outline: 4 } as const;

export interface Pen {
  colour: Colour;
  opacity?: number;
  /** In pixels. With a `radius`, the least width at which the stroke is drawn. */
  width?: number;
  /** In the model's units. */
  radius?: number;
  style?: keyof typeof STYLES;
}

/** Text beside a point. It is worded only if there is room to show it. */
export interface Label {
  at: Vector3;
  /** In pixels, along directions of the model. The text sits beyond its end. */
  offset?: Vector3;
  /** In place of an offset: the direction of a member, to one side of which the text sits. */
  beside?: Vector3;
  tone: 'node' | 'member' | 'load' | 'reaction' | 'value' | 'uncertain' | 'worst';
  text(): string;
}

/** start, end, the offset of each, packed colour, opacity, radius, half width, style. */
export const STROKE_FLOATS = 17;
/** anchor, offset, packed colour, opacity. */
export const CORNER_FLOATS = 8;

class Floats {
  data: Float32Array;
  length = 0;

  constructor(capacity: number) {
    this.data = new Float32Array(capacity);
  }

  /** Makes room for more values, and returns where they start. */
  extend(count: number): number {
    if (this.length + count > this.data.length) {
      const grown = new Float32Array(Math.max(1024, 2 * this.data.length));
      grown.set(this.data);
      this.data = grown;
    }
    return (this.length += count) - count;
  }

  put(index: number, point: Vector3, origin = ZERO): void {
    this.data[index] = point.x - origin.x;
    this.data[index + 1] = point.y - origin.y;
    this.data[index + 2] = point.z - origin.z;
  }
}

/**
 * Strokes, triangles and labels, packed for the graphics card. Every vertex is an anchor in the model plus an offset,
 * which a layer reads either as pixels (symbols keep their size) or as a motion to animate.
 */
export class Drawing {
  readonly strokes: Floats;
  readonly corners = new Floats(0);
  readonly labels: Label[] = [];
  /** Anchors are stored from the first, so that single precision serves a model far from the origin. */
  origin: Vector3 | undefined;

  constructor(expectedStrokes = 0) {
    this.strokes = new Floats(expectedStrokes * STROKE_FLOATS);
  }

  stroke(from: Vector3, to: Vector3, pen: Pen, fromOffset = ZERO, toOffset = fromOffset): void {
    const { strokes } = this;
    const at = strokes.extend(STROKE_FLOATS);
    this.origin ??= from;
    strokes.put(at, from, this.origin);
    strokes.put(at + 3, to, this.origin);
    if (fromOffset !== ZERO) strokes.put(at + 6, fromOffset);
    if (toOffset !== ZERO) strokes.put(at + 9, toOffset);
    strokes.data[at + 12] = pen.colour;
    strokes.data[at + 13] = pen.opacity ?? 1;
    strokes.data[at + 14] = pen.radius ?? 0;
    strokes.data[at + 15] = (pen.width ?? 1) / 2;
    strokes.data[at + 16] = STYLES[pen.style ?? 'line'];
  }

  dot(at: Vector3, pen: Pen, offset = ZERO): void {
    this.stroke(at, at, pen, offset);
  }

  path(points: readonly Vector3[], pen: Pen): void {
    for (let index = 1; index < points.length; index++) this.stroke(points[index - 1], points[index], pen);
  }

  /** A path through offsets from one anchor. */
  symbolPath(anchor: Vector3, offsets: readonly Vector3[], pen: Pen): void {
    for (let index = 1; index < offsets.length; index++) {
      this.stroke(anchor, anchor, pen, offsets[index - 1], offsets[index]);
    }
  }

  /** A convex polygon. */
  face(points: readonly Vector3[], pen: Pen, offsets?: readonly Vector3[]): void {
    const { corners } = this;
    this.origin ??= points[0];
    for (let last = 2; last < points.length; last++) {
      for (const index of [0, last - 1, last]) {
        const at = corners.extend(CORNER_FLOATS);
        corners.put(at, points[index], this.origin);
        corners.put(at + 3, offsets?.[index] ?? ZERO);
        corners.data[at + 6] = pen.colour;
        corners.data[at + 7] = pen.opacity ?? 1;
      }
    }
  }

  symbolFace(anchor: Vector3, offsets: readonly Vector3[], pen: Pen): void {
    this.face(
      offsets.map(() => anchor),
      pen,
      offsets,
    );
  }
}
