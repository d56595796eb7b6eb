import { InputError } from '../../model/input-error';
import type { Member, Vector } from '../../model/schema';
import { tidy } from '../../model/units';
import { add, cross, scale, unit } from '../../model/vector';
import type { Entry } from './parse';

export interface Element {
  member: Member;
  length: number;
  /** Frame3DD's local x, y and z. */
  axes: Vector[];
  massPerLength: number;
}

/** Of the sine between a member and the vertical. */
const UPRIGHT = 1e-8;

/** With no roll, local y is level: global z × local x, or global y for a column. */
export function localAxes(span: Vector, rollDegrees: number): Vector[] {
  const x = unit(span);
  const y = Math.hypot(x[0], x[1]) < UPRIGHT ? [0, 1, 0] : unit(cross([0, 0, 1], x));
  const roll = (rollDegrees * Math.PI) / 180;
  const rolled = add(scale(y, Math.cos(roll)), scale(cross(x, y), Math.sin(roll)));
  return [x, rolled, cross(x, rolled)].map((axis) =>
    axis.map((value) => (Math.abs(value) < 1e-15 ? 0 : value)),
  );
}

export function toGlobal({ axes }: Element, local: readonly number[]): Vector {
  return axes
    .map((axis, index) => scale(axis, local[index]))
    .reduce(add)
    .map(tidy);
}

/** The node or member that an entry names by its number. */
export function named<Part>(
  parts: ReadonlyMap<number, Part>,
  kind: string,
  { line, values }: Entry,
  at = 0,
): Part {
  const part = parts.get(values[at]);
  if (part === undefined) throw InputError.at(`line ${line}`, `there is no ${kind} ${values[at]}`);
  return part;
}

export function byNumber<Part>(
  entries: Entry[],
  kind: string,
  make: (entry: Entry) => Part,
): Map<number, Part> {
  const parts = new Map<number, Part>();
  for (const entry of entries) {
    const [number] = entry.values;
    if (parts.has(number)) throw InputError.at(`line ${entry.line}`, `${kind} ${number} is given twice`);
    parts.set(number, make(entry));
  }
  return parts;
}
