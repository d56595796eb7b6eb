import { isGuarded } from '../../model/files/cell-text';
import { InputError } from '../../model/input-error';
import { overLimit, SIZE_LIMITS } from '../../model/size-limits';

/** A number only where a workbook stores one. An empty cell is an empty string. */
export type Cell = string | number;

export interface Line {
  /** From 1, as an editor or a spreadsheet counts. */
  number: number;
  cells: Cell[];
}

export interface Sheet {
  /** In a workbook only. */
  name?: string;
  /** In a text file only. */
  delimiter?: string;
  /** Those that are not empty. */
  lines: Line[];
}

export function placeOfLine({ name }: Sheet, { number }: Line): string {
  return name === undefined ? `line ${number}` : `sheet "${name}", row ${number}`;
}

export function cleanText(cell: string): string {
  return isGuarded(cell) ? cell.slice(1) : cell.trim().normalize();
}

export function requireFewCells(count: number): void {
  const fault = overLimit(count, SIZE_LIMITS.tableCells, 'cells');
  if (fault) throw InputError.at('', fault);
}
