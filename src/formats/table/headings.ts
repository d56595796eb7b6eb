import { displayUnit, type Quantity } from '../../model/units/quantities';
import { unitNamed } from '../../model/units/symbols';
import type { Cell } from './sheet';

export interface Column {
  /** The headings that it goes by, the best first. Case, accents, spaces and punctuation do not count. */
  names: readonly string[];
  /** Without it the column holds text. */
  quantity?: Quantity;
  /** The unit of a bare number, in SI and in US units, where nobody would mean the one derived from length and force. */
  usual?: readonly [string, string];
}

export interface TableKind<Key extends string = string> {
  columns: Record<Key, Column>;
  /** A line holds this table's headings if it has every column of one of these sets. */
  required: readonly (readonly NoInfer<Key>[])[];
  /** Where headings fit several kinds, a title, sheet or file of this name settles it. */
  title?: RegExp;
  /** Without that title it is never this kind. */
  needsTitle?: boolean;
}

export interface Heading {
  key: string;
  /** The place of its cell in the line. */
  index: number;
  text: string;
  /** The place of its name among the column's names. */
  rank: number;
  unit?: string;
}

const LONGEST_HEADING = 80;
const UNIT_WORDS: [RegExp, string][] = [
  [/millimet(re|er)s?/gi, 'mm'],
  [/centimet(re|er)s?/gi, 'cm'],
  [/met(re|er)s?/gi, 'm'],
  [/inch(es)?|in\.|"/gi, 'in'],
  [/feet|foot/gi, 'ft'],
  [/kilonewtons?/gi, 'kN'],
  [/newtons?/gi, 'N'],
  [/lbs|pounds?/gi, 'lb'],
];

export function plainName(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export function withUnitSymbols(text: string): string {
  return UNIT_WORDS.reduce((changed, [word, symbol]) => changed.replace(word, symbol), text);
}

/** The size in metres and newtons of a unit of this quantity, as people write it: "mm", "MM" or "millimetres". */
export function sizeOfUnit(written: string, quantity: Quantity): number | undefined {
  const symbol = withUnitSymbols(written.replace(/^[[(]|[\])]$/g, ''));
  const unit = unitNamed(symbol) ?? unitNamed(symbol.toLowerCase());
  const { dimension } = displayUnit(quantity, { system: 'SI' });
  return unit?.dimension.every((power, axis) => power === dimension[axis]) ? unit.size : undefined;
}

const indices = new WeakMap<TableKind, Map<string, { key: string; rank: number }>>();

function namesOf(kind: TableKind): Map<string, { key: string; rank: number }> {
  let names = indices.get(kind);
  if (!names) {
    names = new Map(
      Object.entries(kind.columns).flatMap(([key, column]) =>
        column.names.map((name, rank) => [plainName(name) || name, { key, rank }] as const),
      ),
    );
    indices.set(kind, names);
  }
  return names;
}

/** The ways to read a heading: whole, then as "x [mm]", then as "x_mm", "x / mm" or "x in mm". */
function readingsOf(text: string): { name: string; unit?: string; isBracketed?: boolean }[] {
  const bracketed = /^(.+?)(?:\[(.*)\]|\((.*)\))[\s:*]*$/s.exec(text);
  const whole = { name: plainName(text) || text };
  if (bracketed) {
    const unit = (bracketed[2] ?? bracketed[3]).trim().replace(/^in (?=\S)/, '');
    return [whole, { name: plainName(bracketed[1]), unit, isBracketed: true }];
  }
  const gaps = [...text.matchAll(/ in (?=\S)|[\s_,/.-]+/g)];
  return [
    whole,
    ...gaps.map(({ index, 0: gap }) => ({
      name: plainName(text.slice(0, index)),
      unit: text.slice(index + gap.length),
    })),
  ];
}

/** For each kind, the cells that name one of its columns. */
export function headingsIn(cells: readonly Cell[], kinds: readonly TableKind[]): Heading[][] {
  const found = kinds.map((): Heading[] => []);
  cells.forEach((text, index) => {
    if (typeof text !== 'string' || text === '' || text.length > LONGEST_HEADING) return;
    const readings = readingsOf(text.trim());
    kinds.forEach((kind, position) => {
      for (const { name, unit, isBracketed } of readings) {
        const named = namesOf(kind).get(name);
        if (!named) continue;
        const { quantity } = kind.columns[named.key];
        if (unit !== undefined && !isBracketed && !(quantity && sizeOfUnit(unit, quantity))) continue;
        found[position].push({ ...named, index, text, unit: (quantity && unit) || undefined });
        return;
      }
    });
  });
  return found;
}
