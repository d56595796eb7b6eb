import { utils, write as writeBook } from '@e965/xlsx';
import { guardText } from '../../model/files/cell-text';
import { InputError } from '../../model/input-error';
import type { Note, Subject } from '../exporting/exporter';
import { modelTables } from './write-model';
import { cleanText } from '../table/sheet';

/** Excel's own limits. */
const [MOST_ROWS, LONGEST_TEXT] = [1_048_576, 32_767];
const [NARROWEST, WIDEST] = [12, 40];

/** A text cell is never run, so only text that our reader would tidy needs its apostrophe. `_x0041_` is the format's escape. */
function cellText(text: string, note: Note): string {
  const guarded = cleanText(text) === text ? text : guardText(text);
  const escaped = guarded.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  if (escaped.length > LONGEST_TEXT) note('Text longer than a cell can hold was cut short.');
  return escaped.slice(0, LONGEST_TEXT);
}

/** A sheet for each table. */
export function write(subject: Subject, note: Note): Uint8Array {
  const book = utils.book_new();
  for (const { title, headings, rows } of modelTables(subject, note)) {
    if (rows.length >= MOST_ROWS)
      throw InputError.at(title, 'has more rows than a sheet can hold: export to CSV');
    const sheet = utils.aoa_to_sheet(
      [headings, ...rows].map((cells) =>
        cells.map((cell) => (typeof cell === 'string' ? cellText(cell, note) : cell)),
      ),
      { dense: true },
    );
    sheet['!cols'] = headings.map((heading, column) => {
      const longest = rows.reduce(
        (most, { [column]: cell }) => Math.max(most, typeof cell === 'string' ? cell.length : 0),
        heading.length,
      );
      return { wch: Math.min(WIDEST, Math.max(NARROWEST, longest + 2)) };
    });
    utils.book_append_sheet(book, sheet, title);
  }
  return writeBook(book, {
    type: 'buffer',
    bookType: 'xlsx',
    bookSST: true,
    compression: true,
  }) as Uint8Array;
}
