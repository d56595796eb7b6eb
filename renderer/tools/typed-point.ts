import { Vector3 } from 'three';
import type { Quantity } from '../../src/model/units';
import { stepped, toPoint, UNIT, type Dimension } from '../viewport/space';
import { IN_PLANE, originOf, type WorkPlane } from './work-plane';

export interface TypingScene {
  dimension: Dimension;
  plane: WorkPlane;
  parse(text: string, quantity: Quantity): number;
  /** The point picked before. */
  last?: Vector3;
  /** The unit direction in which a lone length is laid off. */
  heading?: Vector3;
}

/** Semicolons leave the comma free to be a decimal mark. Spaces separate only bare numbers, as "2 m" is one value. */
function split(text: string): string[] {
  if (text.includes(';')) return text.split(';');
  if (text.includes(',')) return text.split(',');
  return /^[-+\d.\s]+$/.test(text) ? text.trim().split(/\s+/) : [text];
}

/**
 * Reads `x, y, z`; `@dx, dy, dz` from the last point; `@length<angle` in the work plane; or a lone length towards the
 * pointer. In 3D, two values lie in the work plane.
 */
export function parsePoint(typed: string, { dimension, plane, parse, last, heading }: TypingScene): Vector3 {
  const isRelative = typed.trimStart().startsWith('@');
  const text = typed.trim().replace(/^@/, '');
  const [u, v] = IN_PLANE[plane.normal].map((axis) => UNIT[axis]);
  const base = isRelative ? last : originOf(plane);
  if (!base) throw new Error('There is no last point to measure from');

  const polar = text.split('<');
  if (polar.length === 2) {
    const [length, angle] = [parse(polar[0], 'length'), parse(polar[1], 'angle')];
    return stepped(base, u, length * Math.cos(angle)).addScaledVector(v, length * Math.sin(angle));
  }
  const values = split(text).map((part) => parse(part, 'length'));
  if (values.length === dimension) return toPoint(values).add(isRelative ? base : new Vector3());
  if (values.length === 2) return stepped(base, u, values[0]).addScaledVector(v, values[1]);
  if (values.length === 1 && last && heading) return stepped(last, heading, values[0]);
  throw new Error(
    `Type ${dimension === 2 ? 'x, y' : 'x, y, z'}; put ; between values that have a decimal comma`,
  );
}
