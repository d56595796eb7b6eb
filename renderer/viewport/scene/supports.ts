import type { Box3, Vector3 } from 'three';
import type { Support } from '../../../src/model/schema';
import { AXES } from '../../../src/model/schema/basics';
import { mix, type Palette } from '../palette';
import { Drawing } from '../render/drawing';
import { across, scaled, stepped, toPoint, UNIT, ZERO, type Dimension } from '../space';
import { circle, drawCone, square, steps } from './glyphs';
import type { Skeleton } from './skeleton';

/** One symbol. `towards` points from the node to the ground, or along the axis of a rotation. */
interface SupportSymbol {
  kind: 'fixed' | 'pin' | 'roller' | 'spike' | 'slider' | 'spring' | 'coil' | 'lock';
  towards: Vector3;
}

/** The symbols that say what a support holds. `outward` is the side on which the ground lies. */
export function supportSymbols(support: Support, dimension: Dimension, outward: Vector3): SupportSymbol[] {
  const translations = dimension === 2 ? [0, 1] : [0, 1, 2];
  const rotations = dimension === 2 ? [2] : [0, 1, 2];
  const held = translations.filter((axis) => support.fix.includes(AXES[axis]));
  const locked = rotations.filter((axis) => support.fix.includes(`r${AXES[axis]}`));
  const isClamped = locked.length === rotations.length && held.length > 0;
  const facing = (direction: Vector3): Vector3 => scaled(direction, direction.dot(outward) > 1e-9 ? 1 : -1);
  const symbols: SupportSymbol[] = [];
  const add = (kind: SupportSymbol['kind'], towards: Vector3): number => symbols.push({ kind, towards });

  if (held.length === dimension) add(isClamped ? 'fixed' : 'pin', outward);
  else {
    for (const axis of held) {
      // Two rollers on one node would hide each other in 3D.
      const isSideways = dimension === 3 && outward.getComponent(axis) === 0 && axis !== 2;
      add(isClamped ? 'slider' : isSideways ? 'spike' : 'roller', facing(UNIT[axis]));
    }
  }
  if (support.normal) add('roller', facing(toPoint(support.normal).normalize()));
  if (!isClamped) for (const axis of locked) add('lock', UNIT[axis]);
  for (const axis of translations) if (support.springs?.[AXES[axis]]) add('spring', facing(UNIT[axis]));
  for (const axis of rotations) if (support.springs?.[`r${AXES[axis]}`]) add('coil', UNIT[axis]);
  return symbols;
}

/** For each point, the face of the bounds on which it lies with the most others: a floor, a wall or a ceiling. */
export function groundSides(points: readonly Vector3[], bounds: Box3, dimension: Dimension): Vector3[] {
  const up = dimension - 1;
  const tolerance = 1e-6 * bounds.min.distanceTo(bounds.max);
  const faces = [up, ...[0, 1].slice(0, up)]
    .filter(
      (axis) => axis === up || bounds.max.getComponent(axis) - bounds.min.getComponent(axis) > tolerance,
    )
    .flatMap((axis) =>
      [bounds.min, bounds.max].map((corner, end) => {
        const holds = (point: Vector3): boolean =>
          Math.abs(point.getComponent(axis) - corner.getComponent(axis)) <= tolerance;
        return { outward: scaled(UNIT[axis], end === 0 ? -1 : 1), holds, count: points.filter(holds).length };
      }),
    );
  const ranked = faces.toSorted((a, b) => b.count - a.count);
  return points.map((point) => (ranked.find(({ holds }) => holds(point)) ?? faces[0]).outward);
}

/** Supports closer together than this share of the model's diagonal are drawn smaller, to stay legible. */
const CROWDED = 0.06;

export function drawSupports(
  supports: readonly Support[],
  skeleton: Skeleton,
  dimension: Dimension,
  palette: Palette,
): Drawing {
  const drawing = new Drawing();
  const placed = supports.flatMap((support) => {
    const joint = skeleton.jointById.get(support.node);
    return joint ? [{ support, at: joint.at }] : [];
  });
  const sides = groundSides(
    placed.map(({ at }) => at),
    skeleton.bounds,
    dimension,
  );
  const room = CROWDED * skeleton.bounds.min.distanceTo(skeleton.bounds.max);
  const size = placed.some(({ at }, index) => index > 0 && at.distanceTo(placed[index - 1].at) < room)
    ? 5.5
    : 9;
  placed.forEach(({ support, at }, index) => {
    for (const symbol of supportSymbols(support, dimension, sides[index])) {
      drawSymbol(drawing, at, symbol, { size, dimension, palette });
    }
  });
  return drawing;
}

function drawSymbol(
  drawing: Drawing,
  at: Vector3,
  { kind, towards }: SupportSymbol,
  { size, dimension, palette }: { size: number; dimension: Dimension; palette: Palette },
): void {
  const colour = palette.support;
  const pen = { colour, width: 1.5 };
  const [side] = across(towards);
  const out = (depth: number): Vector3 => scaled(towards, depth * size);

  const plate = (from: number, to: number, half: number): void => {
    const [top, bottom] = [square(out(from), towards, half * size), square(out(to), towards, half * size)];
    for (const rim of [top, bottom]) drawing.symbolFace(at, rim.slice(1), pen);
    for (let k = 0; k < 4; k++) drawing.symbolFace(at, [top[k], top[k + 1], bottom[k + 1], bottom[k]], pen);
  };
  const ground = (depth: number, half = 1.4): void => {
    if (dimension === 3) {
      const rim = square(out(depth), towards, half * size * 0.85);
      drawing.symbolFace(at, rim.slice(1), { colour: mix(colour, palette.canvas, 0.55) });
      return drawing.symbolPath(at, rim, { colour });
    }
    drawing.symbolPath(
      at,
      [-half, half].map((reach) => stepped(out(depth), side, reach * size)),
      pen,
    );
    for (const reach of steps(0.5 - half, half, 4)) {
      const hatch = [
        stepped(out(depth), side, reach * size),
        stepped(out(depth + 0.55), side, (reach - 0.5) * size),
      ];
      drawing.symbolPath(at, hatch, { colour });
    }
  };
  const wheels = (depth: number): void => {
    for (const offset of square(out(depth + 0.35), towards, 0.55 * size).slice(1)) {
      drawing.dot(at, { colour, width: 0.7 * size, style: dimension === 2 ? 'ring' : 'tube' }, offset);
    }
    ground(depth + 0.75);
  };
  const pyramid = (height: number): void =>
    drawCone(drawing, at, ZERO, square(out(height), towards, 0.9 * size), colour);

  switch (kind) {
    case 'pin':
      pyramid(1.8);
      return ground(1.85);
    case 'roller':
      pyramid(1.45);
      return wheels(1.45);
    case 'spike':
      return drawCone(drawing, at, ZERO, square(out(2.4), towards, 0.42 * size), colour);
    case 'fixed':
      plate(0, dimension === 2 ? 0.45 : 0.8, dimension === 2 ? 1.6 : 1.2);
      return dimension === 2 ? ground(0.45, 1.6) : undefined;
    case 'slider':
      plate(0, 0.5, 1.2);
      return wheels(0.5);
    case 'spring': {
      const zigzag = steps(0.95, 2.7, 5).map((depth, k) =>
        stepped(out(depth), side, (k % 2 ? 0.6 : -0.6) * size),
      );
      drawing.symbolPath(at, [ZERO, out(0.75), ...zigzag, out(2.9), out(3.4)], pen);
      return ground(3.4, 1.1);
    }
    case 'coil': {
      const spiral = steps(0.3, 1, 32).flatMap((t) =>
        circle(ZERO, towards, 1.7 * size * t, [6 * Math.PI * t]),
      );
      return drawing.symbolPath(at, spiral, pen);
    }
    case 'lock':
      return drawing.symbolPath(at, square(ZERO, towards, 0.9 * size), { colour, width: 2 });
  }
}
