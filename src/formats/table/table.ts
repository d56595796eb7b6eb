import { InputError } from '../../model/input-error';
import type { Units } from '../../model/schema';
import { fileUnitSize, quantityName, systemOf, tidy } from '../../model/units/quantities';
import { quoted } from '../../model/wording/names';
import type { Notes } from '../importing/notes';
import { sizeOfUnit, type Heading, type TableKind } from './headings';
import type { NumberReader } from './numbers';
import { placeOfLine, type Line, type Sheet } from './sheet';

/** What people put in a cell that has no value. */
const NO_NUMBER = /^([-–—]|n\/?a|none|null)?$/i;
const LARGEST = 1e100;

export interface TableSource {
  sheet: Sheet;
  /** The file's name, where several are read together. */
  file?: string;
  numbers: NumberReader;
  notes: Notes;
}

export function placeIn({ file, sheet }: TableSource, line: Line): string {
  return (file ? `${file}, ` : '') + placeOfLine(sheet, line);
}

export class Table<Key extends string = string> {
  readonly rows: Row<Key>[] = [];

  constructor(
    readonly kind: TableKind<Key>,
    readonly headings: ReadonlyMap<string, Heading>,
    readonly source: TableSource,
  ) {}

  has(key: Key): boolean {
    return this.headings.has(key);
  }
}

export class Row<Key extends string = string> {
  constructor(
    readonly table: Table<Key>,
    readonly line: Line,
  ) {}

  get place(): string {
    return placeIn(this.table.source, this.line);
  }

  refuse(key: Key | undefined, cause: string): never {
    const heading = key && (this.table.headings.get(key)?.text ?? this.table.kind.columns[key].names[0]);
    throw InputError.at(heading ? `${this.place}, column ${quoted(heading)}` : this.place, cause);
  }

  /** Undefined where the cell is empty or the column absent. */
  text(key: Key): string | undefined {
    const heading = this.table.headings.get(key);
    return (heading && String(this.line.cells[heading.index] ?? '')) || undefined;
  }

  /** In these units, which are also those of a number that has no unit in its cell or heading. */
  number(key: Key, units: Units): number | undefined {
    const { headings, kind, source } = this.table;
    const heading = headings.get(key);
    const cell = (heading && this.line.cells[heading.index]) ?? '';
    if (!heading || (typeof cell === 'string' && NO_NUMBER.test(cell))) return undefined;
    const { quantity = 'ratio', usual } = kind.columns[key];
    let amount, symbol;
    try {
      [amount, symbol] = source.numbers.read(cell);
    } catch (error) {
      if (error instanceof InputError) this.refuse(key, error.message);
      throw error;
    }
    if (!(Math.abs(amount) < LARGEST)) this.refuse(key, `${cell} is too large`);
    let unit = symbol || heading.unit;
    if (!unit && usual) {
      unit = usual[systemOf(units) === 'SI' ? 0 : 1];
      source.notes.assumed.add(`Column ${quoted(heading.text)} names no unit, and was read in ${unit}.`);
    }
    if (!unit) return amount + 0;
    const size =
      sizeOfUnit(unit, quantity) ??
      this.refuse(
        key,
        `${quoted(unit)} in ${quoted(symbol ? String(cell) : heading.text)} is not a unit of ${quantityName(quantity)}`,
      );
    const factor = size / fileUnitSize(quantity, units);
    return (Math.abs(factor - 1) < 1e-14 ? amount : tidy(amount * factor)) + 0;
  }
}
