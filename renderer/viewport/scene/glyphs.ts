import type { Vector3 } from 'three';
import type { Colour } from '../palette';
import type { Drawing } from '../render/drawing';
import { across, scaled, stepped } from '../space';

/** Points round an axis, in its right-handed sense. All sizes in this file are in pixels. */
export function circle(centre: Vector3, axis: Vector3, radius: number, angles: readonly number[]): Vector3[] {
  const [u, v] = across(axis);
  return angles.map((angle) =>
    stepped(centre, u, radius * Math.cos(angle)).addScaledVector(v, radius * Math.sin(angle)),
  );
}

export function steps(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, index) => from + ((to - from) * index) / count);
}

/** Closed: the first corner is also the last. */
export function square(centre: Vector3, axis: Vector3, halfSide: number): Vector3[] {
  return circle(centre, axis, halfSide * Math.SQRT2, steps(Math.PI / 4, (9 * Math.PI) / 4, 4));
}

export function drawCone(
  drawing: Drawing,
  anchor: Vector3,
  apex: Vector3,
  rim: Vector3[],
  colour: Colour,
): void {
  drawing.symbolFace(anchor, [apex, ...rim], { colour });
  drawing.symbolFace(anchor, rim.slice(1), { colour });
}

const ROUND = steps(0, 2 * Math.PI, 8);

function drawHead(
  drawing: Drawing,
  anchor: Vector3,
  tip: Vector3,
  direction: Vector3,
  size: number,
  colour: Colour,
): void {
  drawCone(
    drawing,
    anchor,
    tip,
    circle(stepped(tip, direction, -size), direction, size * 0.36, ROUND),
    colour,
  );
}

interface ArrowStyle {
  colour: Colour;
  slim?: boolean;
  dashed?: boolean;
}

export function drawArrow(
  drawing: Drawing,
  anchor: Vector3,
  tail: Vector3,
  tip: Vector3,
  style: ArrowStyle,
): void {
  const { colour, slim, dashed } = style;
  const direction = tip.clone().sub(tail).normalize();
  const head = Math.min(slim ? 7.5 : 11, tip.distanceTo(tail));
  const pen = { colour, width: slim ? 1.25 : 2, style: dashed ? 'dashed' : 'line' } as const;
  drawing.stroke(anchor, anchor, pen, tail, stepped(tip, direction, -head));
  drawHead(drawing, anchor, tip, direction, head, colour);
}

const TURN = { radius: 19, angles: steps(-0.3 * Math.PI, 0.95 * Math.PI, 14), head: 10 };

/** A curved arrow about an axis. Returns the offset at which to label it. */
export function drawTurn(drawing: Drawing, anchor: Vector3, moment: Vector3, colour: Colour): Vector3 {
  const axis = moment.clone().normalize();
  const arc = circle(scaled(axis, 0), axis, TURN.radius, TURN.angles);
  const end = arc[arc.length - 1];
  const direction = axis
    .clone()
    .cross(end)
    .normalize()
    .addScaledVector(end, -0.25 / TURN.radius)
    .normalize();
  drawing.symbolPath(anchor, arc, { colour, width: 2 });
  drawHead(drawing, anchor, stepped(end, direction, TURN.head), direction, TURN.head, colour);
  return arc[6];
}

const ARROW = { gap: 6, shortest: 24, longest: 54 };

/**
 * An arrow whose length grows with its share of the largest. It pushes on its node or, if `pulls`, starts there.
 * Returns the offset of its free end.
 */
export function drawForce(
  drawing: Drawing,
  anchor: Vector3,
  force: Vector3,
  { share, pulls, gap = ARROW.gap, ...style }: ArrowStyle & { share: number; pulls: boolean; gap?: number },
): Vector3 {
  const direction = force.clone().normalize();
  const reach = (gap + ARROW.shortest + (ARROW.longest - ARROW.shortest) * share) * (pulls ? 1 : -1);
  const [near, far] = [scaled(direction, pulls ? gap : -gap), scaled(direction, reach)];
  drawArrow(drawing, anchor, pulls ? near : far, pulls ? far : near, style);
  return far;
}
