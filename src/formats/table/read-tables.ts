import { InputError } from '../../model/input-error';
import { decodeAnyText } from '../importing/legacy-text';
import type { Notes } from '../importing/notes';
import { TableFinder } from './find-tables';
import { headingsIn, type TableKind } from './headings';
import { NumberReader, type DecimalMark } from './numbers';
import { readDelimited } from './read-delimited';
import type { Sheet } from './sheet';
import type { Table } from './table';

export interface TableOptions {
  /** Settles numbers such as "1,250". */
  decimal?: DecimalMark;
  /** Of text that is not Unicode, such as `windows-1250`. */
  encoding?: string;
  /** Whether places name the file, as they must where several are read together. */
  namesFile?: boolean;
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_DOCUMENT = [0xd0, 0xcf, 0x11, 0xe0];

async function sheetsOf(
  bytes: Uint8Array,
  kinds: readonly TableKind[],
  notes: Notes,
  encoding?: string,
): Promise<Sheet[]> {
  const startsWith = (mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  if (startsWith(ZIP)) return (await import('./read-workbook')).readWorkbook(bytes);
  if (startsWith(COMPOUND_DOCUMENT))
    throw InputError.at('', 'this is an old .xls workbook, or has a password: save it as a plain .xlsx');
  const countHeadings = (cells: string[]): number =>
    Math.max(...headingsIn(cells, kinds).map(({ length }) => length));
  return [readDelimited(decodeAnyText(bytes, notes, encoding), countHeadings)];
}

/** The tables of these kinds in a CSV, TSV or xlsx file, told apart by their headings, and the text that stands outside them. */
export async function readTables<Key extends string>(
  { name, bytes }: { name: string; bytes: Uint8Array },
  kinds: readonly TableKind<Key>[],
  notes: Notes,
  { decimal, encoding, namesFile }: TableOptions = {},
): Promise<{ tables: Table<Key>[]; titles: string[] }> {
  const sheets = await sheetsOf(bytes, kinds, notes, encoding);
  const numbers = new NumberReader(notes, sheets[0]?.delimiter, decimal);
  const found = sheets.map(
    (sheet) => new TableFinder({ sheet, file: namesFile ? name : undefined, numbers, notes }, kinds, name),
  );
  return {
    tables: found.flatMap(({ tables }) => tables as Table<Key>[]),
    titles: found.flatMap(({ titles }) => titles),
  };
}
