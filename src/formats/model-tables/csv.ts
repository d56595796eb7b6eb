import Papa from 'papaparse';
import { guardText } from '../../model/files/cell-text';
import type { Note, Subject } from '../exporting/exporter';
import { modelTables } from './write-model';

/** Excel takes a file without this mark for a legacy code page. */
const BYTE_ORDER_MARK = '\ufeff';

/** The tables one under another. The first, of the members, has no title, so that its headings are the first line. */
export function write(subject: Subject, note: Note): string {
  const lines = modelTables(subject, note).flatMap(({ title, headings, rows }, index) => [
    ...(index === 0 ? [] : [[], [title]]),
    headings,
    ...rows,
  ]);
  const guarded = lines.map((cells) =>
    cells.map((cell) => (typeof cell === 'string' ? guardText(cell) : cell)),
  );
  // Where another mark parts the columns, unquoted text could start a new cell after it.
  const quotes = (value: unknown): boolean => typeof value === 'string' && /[;\t|]/.test(value);
  return `${BYTE_ORDER_MARK}${Papa.unparse(guarded, { quotes })}\r\n`;
}
