// What every importer assumes where a file is silent.
import { usualProperties } from '../../model/edits/draw';
import { emptyProject } from '../../model/empty-project';
import { InputError } from '../../model/input-error';
import type { LengthUnit, Member, Project, Units } from '../../model/schema';
import { overLimit, SIZE_LIMITS } from '../../model/size-limits';
import { formatCount, formatQuantity, ownDisplay } from '../../model/units';
import type { Notes } from './notes';
import { withUnitSymbols } from '../table/headings';

/** Few structures span more metres than this, and few span fewer millimetres. */
const LONGEST_IN_METRES = 500;

const FORCE_WORDS: [RegExp, Units['force']][] = [
  [/\b[kK][nN]\b/g, 'kN'],
  [/\bMN\b/g, 'MN'],
  [/\bN\b(?!\.[A-Z]|°)/g, 'N'],
  [/\bkips?\b/gi, 'kip'],
  [/\blbf?\b/gi, 'lbf'],
];
/** Not the "m" of "a 30 m span" or of "kN/m", nor the "in" of "all in mm". */
const LENGTH_WORD = /(?<!\d ?|[\p{L}/'’])(mm|cm|m|ft|MM|CM|FT|in(?! +[\p{L}\d[(]))(?![\p{L}\p{N}^/-])/gu;

/** Each unit that some free text names, if it names just one of its kind. */
export function unitsNamedIn(text: string): Partial<Units> {
  const plain = text.replace(/\p{L}+/gu, withUnitSymbols);
  const lengths = new Set(plain.match(LENGTH_WORD)?.map((word) => word.toLowerCase() as LengthUnit));
  const forces = FORCE_WORDS.filter(([word]) => plain.search(word) >= 0);
  return {
    length: lengths.size === 1 ? [...lengths][0] : undefined,
    force: forces.length === 1 ? forces[0][1] : undefined,
  };
}

export function usualForce(length: LengthUnit): Units['force'] {
  return length === 'mm' ? 'N' : length === 'in' || length === 'ft' ? 'kip' : 'kN';
}

export function guessLength(size: number, notes: Notes): LengthUnit {
  const length = size > LONGEST_IN_METRES ? 'mm' : 'm';
  notes.assumed.add(
    `The file names no unit of length, and its size suggests ${length}. If that is wrong, set the units (--units).`,
  );
  return length;
}

export function requireFewMembers(count: number): void {
  const fault = overLimit(count, SIZE_LIMITS.members, 'members');
  if (fault) throw InputError.at('', fault);
}

export function projectNamedAfter(fileName: string, dimension: 2 | 3, units: Units): Project {
  const name = fileName.replace(/^.*[\\/]|\.[^.\\/]*$/g, '');
  return { ...emptyProject(dimension, units), ...(name && { name }) };
}

/** Gives these members the area of one that is newly drawn. */
export function assumeArea(members: Member[], project: Project, notes: Notes): void {
  if (members.length === 0) return;
  const { units } = project;
  const { area = 0 } = usualProperties(emptyProject(2, units));
  for (const member of members) member.area = area;
  const shown = formatQuantity(area, 'area', ownDisplay(units));
  notes.assumed.add(`An area of ${shown} for ${formatCount(members.length, 'member')} with none.`);
}

export function noteAssumedType(count: number, type: 'bar' | 'beam', notes: Notes): void {
  const meaning = type === 'bar' ? 'Pin-jointed bars' : 'Rigid-jointed beams';
  if (count > 0)
    notes.assumed.add(`${meaning} for ${formatCount(count, 'member')} with no type (--members).`);
}
