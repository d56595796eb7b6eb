import type { Project } from '../../src/model/schema';
import type { Quantity } from '../../src/model/units';
import type { Range } from '../ui/range';

interface Heading {
  label: string;
  /** In pixels. */
  width?: number;
  /** What an empty cell means. Without it, the cell cannot be emptied. */
  absent?: string;
  /** A new row is not made until this cell is filled. */
  required?: boolean;
}

/** `write` throws to refuse a value. A column without it is read-only. */
export interface TextColumn<Row> extends Heading {
  quantity?: undefined;
  read(row: Row): string | undefined;
  write?(row: Row, text: string | undefined): Row;
  choices?: readonly string[];
}

export interface NumberColumn<Row> extends Heading {
  quantity: Quantity;
  range?: Range;
  read(row: Row): number | undefined;
  write?(row: Row, value: number | undefined): Row;
  /** Values above this are shown as a fault. */
  limit?: number;
  /** With this, the column is shown to one number of decimals, fitted to so large a value. */
  largest?: number;
}

export type Column<Row> = TextColumn<Row> | NumberColumn<Row>;

export interface Target {
  nodes?: string[];
  members?: string[];
}

interface Editing<Row> {
  project: Project;
  /** Whether the first column holds names that no two rows share. */
  isKeyed?: boolean;
  /** Gives rows for new entries, each with a free name. */
  maker(): () => Row;
  /** Throws for a row that makes no sense. */
  check?(row: Row, old: Row | undefined): void;
  /** The project with these rows: the sheet's own in their order, changed or not, then any new ones. */
  store(rows: Row[]): Project;
  remove(indices: ReadonlySet<number>): Project;
}

/** One table of one version of a project. */
export interface Sheet<Row = unknown> {
  /** What a row is, such as "node". */
  noun: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  target(row: Row): Target;
  editing?: Editing<Row>;
}

/** The first and last rows and columns of a block of cells, rows counted as shown. */
export interface Block {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

export interface Sorting {
  column: number;
  descending: boolean;
}

const collator = new Intl.Collator('en', { numeric: true });

/** The indices of the rows in the order to show them, with empty cells last. */
export function sortedOrder({ rows, columns }: Sheet, sorting: Sorting | undefined): number[] {
  const order = rows.map((_, index) => index);
  const column = sorting && columns.at(sorting.column);
  if (!column) return order;
  const values = rows.map((row) => column.read(row));
  const sign = sorting.descending ? -1 : 1;
  return order.sort((first, second) => {
    const [a, b] = [values[first], values[second]];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
    return sign * (typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b)));
  });
}
