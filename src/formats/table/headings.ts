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
  const { dimension } = displayUnit(quantity, { system: 'SI' });
  for (const spelling of [symbol, symbol.toLowerCase(), symbol.replaceAll(' ', '')]) {
    const unit = unitNamed(spelling);
    if (unit?.dimension.every((power, axis) => power === dimension[axis])) return unit.size;
  }
  return undefined;
}

type Meanings = Map<string, Pick<Heading, 'key' | 'rank'>[]>;

const meaningsByKind = new WeakMap<TableKind, Meanings>();

function meaningsIn(kind: TableKind): Meanings {
  const known = meaningsByKind.get(kind);
  if (known) return known;
  const meanings: Meanings = new Map();
  for (const [key, { names }] of Object.entries(kind.columns)) {
    names.forEach((name, rank) => {
      const plain = plainName(name) || name;
      meanings.set(plain, [...(meanings.get(plain) ?? []), { key, rank }]);
    });
  }
  meaningsByKind.set(kind, meanings);
  return meanings;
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

function candidatesFor(
  kind: TableKind,
  text: string,
  index: number,
  readings: ReturnType<typeof readingsOf>,
): Heading[] {
  const meanings = meaningsIn(kind);
  for (const { name, unit, isBracketed } of readings) {
    const candidates = meanings.get(name)?.flatMap((meaning) => {
      const { quantity } = kind.columns[meaning.key];
      const fits = unit === undefined || isBracketed || (quantity && sizeOfUnit(unit, quantity));
      return fits ? { ...meaning, index, text, unit: (quantity && unit) || undefined } : [];
    });
    if (candidates?.length) return candidates;
  }
  return [];
}

/** For each kind, the cells that name one of its columns. "J" is the far node, unless another heading is. */
export function headingsIn(cells: readonly Cell[], kinds: readonly TableKind[]): Heading[][] {
  const texts = cells.flatMap((text, index) =>
    typeof text === 'string' && text !== '' && text.length <= LONGEST_HEADING
      ? { text, index, readings: readingsOf(text.trim()) }
      : [],
  );
  return kinds.map((kind) => {
    const all = texts
      .map(({ text, index, readings }) => candidatesFor(kind, text, index, readings))
      .filter(({ length }) => length > 0);
    const claimed = new Set(all.filter(({ length }) => length === 1).map(([{ key }]) => key));
    return all.map((candidates) => {
      const chosen = candidates.find(({ key }) => !claimed.has(key)) ?? candidates[0];
      claimed.add(chosen.key);
      return chosen;
    });
  });
}
