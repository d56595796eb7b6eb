import { patch, unlessEmpty } from '../../model/edits/lists';
import { InputError } from '../../model/input-error';
import type { DistributedLoad, LoadCase, Node } from '../../model/schema';
import { FREEDOMS } from '../../model/schema/basics';
import { formatCount, tidy } from '../../model/units';
import { distance, norm, scale } from '../../model/vector';
import type { Notes } from '../importing/notes';
import { named, toGlobal, type Element } from './elements';
import type { Entry, StaticCase } from './parse';

export interface Frame {
  nodes: ReadonlyMap<number, Node>;
  elements: ReadonlyMap<number, Element>;
  /** Standard gravity, in the file's unit of length. */
  g: number;
}

/** Frame3DD gives a coefficient with each load, in degrees that it does not name, so only the strain can be kept. */
export const EXPANSION = 12e-6;
/** Files round g, and lengths, in their own ways. */
const ROUNDING = 2e-3;

function fractionOf(position: number, { length }: Element, { line }: Entry): number {
  if (position >= 0 && position <= length * (1 + ROUNDING)) return Math.min(1, tidy(position / length));
  throw InputError.at(
    `line ${line}`,
    `a load at ${position} is off its member, whose length is ${tidy(length)}`,
  );
}

/** Each local axis has its own start, end and two intensities. */
function trapezoids(entry: Entry, element: Element): DistributedLoad[] {
  return [0, 1, 2].flatMap((axis) => {
    const [start, end, first, last] = entry.values.slice(1 + 4 * axis);
    if (start === end || (first === 0 && last === 0)) return [];
    const along = (size: number): number[] => toGlobal(element, [0, 0, 0].with(axis, size));
    const span: [number, number] = [fractionOf(start, element, entry), fractionOf(end, element, entry)];
    return { member: element.member.id, force: along(first), endForce: along(last), span };
  });
}

function imposedLoads(
  { temperature, displacements }: StaticCase,
  { nodes, elements }: Frame,
): Partial<LoadCase> {
  return {
    temperature: unlessEmpty(
      temperature.map((entry) => {
        const [, alpha, , , ...faces] = entry.values;
        const mean = faces.reduce((sum, change) => sum + change) / faces.length;
        return {
          member: named(elements, 'member', entry).member.id,
          change: tidy((alpha * mean) / EXPANSION),
        };
      }),
    ),
    settlements: unlessEmpty(
      displacements.map((entry) => ({
        node: named(nodes, 'node', entry).id,
        displacement: Object.fromEntries(
          FREEDOMS.map((freedom, index) => [freedom, entry.values[1 + index]]).filter(([, value]) => value),
        ),
      })),
    ),
  };
}

function noteImposed(
  { temperature, displacements }: StaticCase,
  id: string,
  keep: boolean,
  notes: Notes,
): void {
  const leave = (count: number, what: string): void => {
    if (count > 0) notes.leftOut.add(`${id}: ${what} (--keep-imposed).`);
  };
  if (!keep) {
    leave(displacements.length, `prescribed displacements at ${formatCount(displacements.length, 'node')}`);
    return leave(temperature.length, formatCount(temperature.length, 'temperature load'));
  }
  if (temperature.length > 0)
    notes.assumed.add('Temperature changes are scaled to give the same strain with an expansion of 12 µ/°C.');
  const bent = temperature.filter(({ values: [, , , , a, b, c, d] }) => a !== b || c !== d).length;
  if (bent > 0)
    notes.leftOut.add(`${id}: the gradient across the section in ${formatCount(bent, 'temperature load')}.`);
}

export function loadCaseOf(
  given: StaticCase,
  id: string,
  frame: Frame,
  keepImposed: boolean,
  notes: Notes,
): LoadCase {
  const { nodes, elements, g } = frame;
  const { gravity, trapezoidal, point } = given;
  const elementOf = (entry: Entry): Element => named(elements, 'member', entry);
  const isStandard = distance(gravity, [0, 0, -g]) < ROUNDING * g;
  if (isStandard && gravity[2] !== -g)
    notes.assumed.add('Self-weight acts under standard gravity, 9.80665 m/s².');
  const weights =
    isStandard || norm(gravity) === 0
      ? []
      : [...elements.values()].map(({ member, massPerLength }) => ({
          member: member.id,
          force: scale(gravity, massPerLength).map(tidy),
        }));
  if (weights.length > 0) {
    notes.assumed.add(
      `${id}: gravity is not 1 g down z, so the members' weight became line loads, which do not follow a change of size.`,
    );
  }
  const within = [
    trapezoidal.length > 0 && formatCount(trapezoidal.length, 'trapezoidal load'),
    point.length > 0 && formatCount(point.length, 'point load'),
  ].filter(Boolean);
  if (within.length > 0)
    notes.assumed.add(`${id}: ${within.join(' and ')} within members, kept and turned to global axes.`);
  noteImposed(given, id, keepImposed, notes);

  return patch<LoadCase>(
    { id },
    {
      nodal: unlessEmpty(
        given.nodal.map((entry) => {
          const [force, moment] = [entry.values.slice(1, 4), entry.values.slice(4)];
          return { node: named(nodes, 'node', entry).id, force, ...(moment.some(Boolean) && { moment }) };
        }),
      ),
      distributed: unlessEmpty([
        ...given.uniform.map((entry) => ({
          member: elementOf(entry).member.id,
          force: toGlobal(elementOf(entry), entry.values.slice(1)),
        })),
        ...trapezoidal.flatMap((entry) => trapezoids(entry, elementOf(entry))),
        ...weights,
      ]),
      point: unlessEmpty(
        point.map((entry) => ({
          member: elementOf(entry).member.id,
          at: fractionOf(entry.values[4], elementOf(entry), entry),
          force: toGlobal(elementOf(entry), entry.values.slice(1)),
        })),
      ),
      selfWeight: isStandard || undefined,
      ...(keepImposed && imposedLoads(given, frame)),
    },
  );
}
