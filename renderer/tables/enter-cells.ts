import { InputError, refuse } from '../../src/model/input-error';
import { messageOf } from '../../src/model/rpc';
import type { Project } from '../../src/model/schema';
import {
  formatCount,
  formatQuantity,
  hasDecimalComma,
  parseQuantity,
  type Display,
} from '../../src/model/units';
import { requireInRange } from '../ui/range';
import type { Block, Column, Sheet } from './sheet';

/** A number that comes back from a spreadsheet within this is the one that was copied. */
const UNCHANGED = 1e-11;

export interface Reading {
  display: Display;
  decimalComma: boolean;
}

export function writeCell(
  column: Column<unknown>,
  row: unknown,
  cell: string,
  { display, decimalComma }: Reading,
): unknown {
  const text = cell.trim();
  const old = column.read(row);
  if (!column.write || (text === '' && old === undefined)) return row;
  if (text === '')
    return column.absent === undefined ? refuse('This cannot be empty') : column.write(row, undefined);
  if (!column.quantity) return text === old || cell === old ? row : column.write(row, text);
  const value = parseQuantity(text, column.quantity, display, decimalComma);
  if (typeof old === 'number' && Math.abs(value - old) <= UNCHANGED * Math.abs(old)) return row;
  requireInRange(value, column.range ?? {}, (limit) => formatQuantity(limit, column.quantity, display));
  return column.write(row, value);
}

/** Takes off a first row of headings, and gives its units to the bare numbers below. */
function withoutHeadings(cells: string[][], columns: readonly Column<unknown>[]): string[][] {
  const headings = cells[0].map((cell) => /^(.*?)(?: \((.+)\))?$/s.exec(cell.trim()) ?? []);
  if (
    cells.length === 1 ||
    !headings.every(([, label], at) => label?.toLowerCase() === columns[at]?.label.toLowerCase())
  )
    return cells;
  return cells
    .slice(1)
    .map((row) =>
      row.map((cell, at) => (headings[at]?.[2] && /\d\s*$/.test(cell) ? `${cell} ${headings[at][2]}` : cell)),
    );
}

/** One cell fills the whole block, as does one row that is as wide as the block. */
function filling(cells: string[][], { top, bottom, left, right }: Block): string[][] {
  const width = right - left + 1;
  if (cells.length > 1 || ![1, width].includes(cells[0].length)) return cells;
  const row = Array.from({ length: width }, (_, at) => cells[0][at] ?? cells[0][0]);
  return Array.from({ length: bottom - top + 1 }, () => row);
}

/**
 * The project after putting cells into a sheet from the top left of a block: all of them, or an InputError that names the
 * first bad one. Rows past the end are added. Rows that start with their names go to the rows of those names.
 */
export function enterCells(
  sheet: Sheet,
  order: readonly number[],
  block: Block,
  given: string[][],
  reading: Reading,
): Project {
  const editing = sheet.editing ?? refuse('Results cannot be edited');
  const columns = sheet.columns.slice(block.left);
  if (given.length === 0) refuse('There is nothing to paste');
  const cells = filling(withoutHeadings(given, columns), block);
  const width = cells.reduce(
    (most, row) => Math.max(most, row.findLastIndex((cell) => cell.trim() !== '') + 1),
    0,
  );
  if (width > columns.length)
    refuse(`That is ${formatCount(width, 'column')}, but there is room for ${columns.length} from here`);
  if (width > 0 && columns.slice(0, width).every((column) => !column.write))
    refuse(`${columns[0].label} follows from the other columns`);
  const decimalComma =
    reading.decimalComma ||
    given.some((row) => row.some((cell, at) => columns[at]?.quantity && hasDecimalComma(cell)));

  const rows = [...sheet.rows];
  const make = editing.maker();
  const nameOf = (row: unknown): unknown => sheet.columns[0].read(row);
  const byName =
    editing.isKeyed && block.left === 0 && width > 1
      ? new Map(rows.map((row, index) => [nameOf(row), index]))
      : undefined;
  const places = new Map<number, string>();
  cells.forEach((texts, line) => {
    const index = byName ? byName.get(texts[0].trim()) : order.at(block.top + line);
    if (index === undefined && texts.every((text) => text.trim() === '')) return;
    const old = index === undefined ? undefined : sheet.rows[index];
    let row = old ?? make();
    let place = `Row ${block.top + line + 1}`;
    const rowPlace = place;
    try {
      sheet.columns.forEach((column, at) => {
        const text: string | undefined = texts[at - block.left];
        place = `${rowPlace}, ${column.label}`;
        if (!old && column.required && !text?.trim()) refuse(`A new ${sheet.noun} needs this`);
        if (text !== undefined && (old || text.trim()))
          row = writeCell(column, row, text, { ...reading, decimalComma });
      });
      place = rowPlace;
      if (row !== old) editing.check?.(row, old);
    } catch (error) {
      throw InputError.at(place, messageOf(error));
    }
    if (index !== undefined && places.has(index))
      throw InputError.at(place, `"${nameOf(row)}" is listed twice`);
    places.set(index ?? rows.length, place);
    rows[index ?? rows.length] = row;
  });

  const renamed = editing.isKeyed
    ? [...places].filter(
        ([index]) => index >= sheet.rows.length || nameOf(rows[index]) !== nameOf(sheet.rows[index]),
      )
    : [];
  if (renamed.length > 0) {
    const fresh = new Set(renamed.map(([index]) => index));
    const names = new Set(rows.filter((_, index) => !fresh.has(index)).map(nameOf));
    for (const [index, place] of renamed) {
      const name = nameOf(rows[index]);
      if (names.has(name))
        throw InputError.at(`${place}, ${sheet.columns[0].label}`, `"${name}" has a row already`);
      names.add(name);
    }
  }
  const isSame =
    rows.length === sheet.rows.length &&
    [...places.keys()].every((index) => rows[index] === sheet.rows[index]);
  return isSame ? editing.project : editing.store(rows);
}
