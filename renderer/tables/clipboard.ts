import Papa from 'papaparse';
import { guardFormula, isGuarded } from '../../src/model/files/cell-text';
import { escapeEntities } from '../../src/model/files/entities';
import { formatEditable, unitSymbol, type Display } from '../../src/model/units';
import type { Block, Column, Sheet } from './sheet';

/** Enough to come back unchanged for any purpose, and short of showing round-off. */
const COPIED_DIGITS = 12;

export function headingOf({ label, quantity }: Column<unknown>, display: Display): string {
  const symbol = quantity && unitSymbol(quantity, display);
  return symbol ? `${label} (${symbol})` : label;
}

interface CopyOptions {
  display: Display;
  decimalComma: boolean;
  withHeadings: boolean;
}

/** A block as tab-separated text, and as a table whose text cells are marked as text, so that "007" stays "007". */
export function copyBlock(
  sheet: Sheet,
  order: readonly number[],
  block: Block,
  options: CopyOptions,
): { text: string; html: string } {
  const { display, decimalComma, withHeadings } = options;
  const columns = sheet.columns.slice(block.left, block.right + 1);
  const cellsOf = (index: number): { text: string; isText: boolean }[] =>
    columns.map((column) => {
      if (!column.quantity) return { text: column.read(sheet.rows[index]) ?? '', isText: true };
      const value = column.read(sheet.rows[index]);
      const text = value === undefined ? '' : formatEditable(value, column.quantity, display, COPIED_DIGITS);
      return { text: decimalComma ? text.replace('.', ',') : text, isText: false };
    });
  const rows = order.slice(block.top, block.bottom + 1).map(cellsOf);
  if (withHeadings)
    rows.unshift(columns.map((column) => ({ text: headingOf(column, display), isText: true })));
  const plain = rows.map((cells) => cells.map(({ text, isText }) => (isText ? guardFormula(text) : text)));
  const marked = rows.map((cells) =>
    cells
      .map(
        ({ text, isText }) =>
          `<td${isText ? ' class="text" sdnum="1033;0;@"' : ''}>${escapeEntities(text)}</td>`,
      )
      .join(''),
  );
  return {
    text: Papa.unparse(plain, { delimiter: '\t', newline: '\n' }),
    html: `<meta charset="utf-8"><style>.text{mso-number-format:"\\@"}</style><table><tr>${marked.join('</tr><tr>')}</tr></table>`,
  };
}

/** The cells of text from a spreadsheet, or from `copyBlock`. */
export function readCells(text: string): string[][] {
  const { data } = Papa.parse<string[]>(text.replace(/(\r?\n)+$/, ''), { delimiter: '\t' });
  return data.map((cells) => cells.map((cell) => (isGuarded(cell) ? cell.slice(1) : cell)));
}
