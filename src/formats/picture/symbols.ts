import { isRotation } from '../../model/freedoms';
import type { Support, Vector } from '../../model/schema';
import { AXES } from '../../model/schema/basics';
import { zeros } from '../../model/vector';
import type { Canvas } from './canvas';
import { dot, INK, line, polygon, step, text, type Point } from './ink';
import { seen } from './views';

export const SUPPORT_KINDS = {
  pin: 'Held in place',
  roller: 'Free to slide',
  clamp: 'Held in rotation too',
  spring: 'Spring',
  coil: 'Spring in rotation',
} as const;
type SupportKind = keyof typeof SUPPORT_KINDS;

export const DOWN: Point = [0, 1];

function local(at: Point, [dx, dy]: Point): (along: number, across: number) => Point {
  return (along, across) => step(step(at, [dx, dy], along), [-dy, dx], across);
}

export function arrow(
  tip: Point,
  heading: Point,
  length: number,
  colour: string = INK.load,
  width = 0.9,
): string {
  const at = local(tip, heading);
  const head = Math.min(5.5 * width, length);
  return (
    line([at(-length, 0), at(-head, 0)], colour, width) +
    polygon([tip, at(-head, 0.36 * head), at(-head, -0.36 * head)], colour)
  );
}

/** Three quarters of a circle, with its head at the end. */
export function turningArrow(centre: Point, isAnticlockwise: boolean): string {
  const sign = isAnticlockwise ? -1 : 1;
  const angles = Array.from({ length: 19 }, (_, k) => (sign * k * Math.PI) / 12);
  const points = angles.map((angle) => step(centre, [Math.cos(angle), Math.sin(angle)], 10));
  return line(points, INK.load, 0.9) + arrow(step(points[18], [1, 0], 4), [1, 0], 5);
}

function heldDirections({ fix, normal }: Support, dimension: number): Vector[] {
  const axes = AXES.flatMap((axis, index) => (fix.includes(axis) ? [zeros(dimension).with(index, 1)] : []));
  return normal ? [...axes, normal] : axes;
}

export function supportKind(support: Support, dimension: number): SupportKind {
  const held = heldDirections(support, dimension).length;
  if (support.fix.some(isRotation)) return 'clamp';
  if (AXES.some((axis) => support.springs?.[axis])) return 'spring';
  if (Object.values(support.springs ?? {}).some(Boolean)) return 'coil';
  return held >= dimension ? 'pin' : 'roller';
}

/** `away` points from the node to the ground. */
export function supportSymbol(kind: SupportKind, node: Point, away: Point): string {
  const at = local(node, away);
  const ground = (depth: number): string => line([at(depth, -6), at(depth, 6)], INK.support, 0.9);
  if (kind === 'clamp') return polygon([at(0, -6), at(0, 6), at(5, 6), at(5, -6)], INK.support);
  if (kind === 'spring')
    return (
      line(
        [at(0, 0), at(2, 0), at(3, 3), at(5, -3), at(7, 3), at(9, -3), at(10, 0), at(12, 0)],
        INK.support,
        0.8,
      ) + ground(12)
    );
  const triangle = [node, at(8, -4.5), at(8, 4.5)];
  if (kind === 'roller') return polygon(triangle, '#fff', INK.support) + ground(10.5);
  return (
    polygon(triangle, INK.support, INK.support) +
    ground(8) +
    (kind === 'coil' ? dot(at(1.5, 0), 4.5, 'none', INK.support) : '')
  );
}

/** A support that holds one way alone lies along it. Those in one vertical line stand on a wall. */
export function drawSupports(canvas: Canvas, supports: readonly [Support, Vector][], centre: Point): void {
  const points = supports.map(([, at]) => canvas.place(at));
  const isWall =
    points.every(([x]) => Math.abs(x - points[0][0]) < 0.5) &&
    points.some(([, y]) => Math.abs(y - points[0][1]) > 0.5);
  supports.forEach(([support, at], index) => {
    const point = points[index];
    const side: Point = [point[0] > centre[0] ? 1 : -1, 0];
    const sprung = AXES.flatMap((axis, k) => (support.springs?.[axis] ? [zeros(at.length).with(k, 1)] : []));
    const ways = sprung.length > 0 ? sprung : heldDirections(support, at.length);
    const only = ways.length === 1 ? canvas.heading(ways[0]) : undefined;
    const outward =
      only && step([0, 0], only, Math.sign(Math.abs(only[1]) > 0.01 ? only[1] : only[0] * side[0]));
    canvas.draw(supportSymbol(supportKind(support, at.length), point, outward ?? (isWall ? side : DOWN)));
  });
}

export function dimensionLine(from: Point, to: Point, words: string): string {
  const ticks = [from, to].map((end) => line([step(end, [-2, 2]), step(end, [2, -2])], INK.muted, 0.8));
  const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const figure = text([0, -2.5], words, { anchor: 'middle', colour: INK.muted });
  const turn = from[0] === to[0] ? ' rotate(-90)' : '';
  return `${line([from, to], INK.muted, 0.4)}${ticks.join('')}<g transform="translate(${x.toFixed(2)} ${y.toFixed(2)})${turn}">${figure}</g>`;
}

export function triad(canvas: Canvas, origin: Point, dimension: number): string {
  return AXES.slice(0, dimension)
    .map((name, axis) => {
      const along = zeros(3).with(axis, 1);
      const heading = canvas.heading(along);
      if (!heading) return '';
      const length = 14 * Math.hypot(...seen(canvas.view, along));
      const letter = step(step(origin, heading, length + 4), [0, 2]);
      return (
        arrow(step(origin, heading, length), heading, length, INK.muted, 0.6) +
        text(letter, name, { anchor: 'middle', colour: INK.muted, size: 6.5 })
      );
    })
    .join('');
}
