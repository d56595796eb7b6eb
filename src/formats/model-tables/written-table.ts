import type { Units } from '../../model/schema';
import type { Quantity } from '../../model/units';
import { fileUnitSymbol } from '../../model/units/quantities';
import type { TableKind } from '../table/headings';
import type { Cell } from '../table/sheet';

export interface WrittenTable {
  title: string;
  headings: string[];
  rows: (Cell | undefined)[][];
}

export type WrittenColumn<Item> = [heading: string, cell: (item: Item) => Cell | undefined];

const RESULT_DIGITS = 12;

/** For what was worked out. What was given keeps every digit, so that it comes back the same. */
export function rounded(value: number | undefined): number | undefined {
  return value === undefined ? undefined : Number(value.toPrecision(RESULT_DIGITS));
}

export function headingIn(name: string, quantity: Quantity | undefined, units: Units): string {
  const symbol = quantity && fileUnitSymbol(quantity, units);
  return symbol ? `${name} [${symbol}]` : name;
}

/** The columns of a kind of table, each with the way to fill it. */
export function columnsOf<Item>(
  { columns }: TableKind,
  units: Units,
  cells: Record<string, WrittenColumn<Item>[1]>,
): WrittenColumn<Item>[] {
  return Object.entries(cells).map(([key, cell]) => [
    headingIn(columns[key].names[0], columns[key].quantity, units),
    cell,
  ]);
}

/** Columns that would be empty are left out. */
export function writtenTable<Item>(
  title: string,
  items: readonly Item[],
  all: WrittenColumn<Item>[],
): WrittenTable {
  const columns = all.filter(([, cell]) => items.some((item) => cell(item) !== undefined));
  return {
    title,
    headings: columns.map(([heading]) => heading),
    rows: items.map((item) => columns.map(([, cell]) => cell(item))),
  };
}
