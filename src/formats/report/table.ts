import { exceeds } from '../../model/results/utilisation';
import { formatAligned, formatEditable, unitSymbol, type Quantity } from '../../model/units';
import { formatUtilisation } from '../../model/wording/verdict';
import type { Cell, Maybe, Source, Table } from './document';
import { present } from './document';

type Entry = Cell | string | number | undefined;

/**
 * Numbers are in the file's units. By default they are results, which share their decimals with the largest of their
 * quantity in the table; `given` ones keep their digits, and `varied` ones have four each.
 */
export type Column<Row> = [
  heading: string,
  entry: (row: Row) => Entry,
  quantity?: Quantity,
  style?: 'given' | 'varied',
];

/** Which rows a table keeps when it has too many. Without it, the first. */
interface Rank<Row> {
  /** Follows "the 250". */
  words: string;
  by(row: Row): number;
}

const MOST_ROWS = 250;
/** A result below this share of the largest is round-off. */
const NOISE = 1e-9;

export function utilisationCell(utilisation: number): Cell {
  return { text: formatUtilisation(utilisation), tone: exceeds(utilisation) ? 'bad' : undefined };
}

export function outcomeCell(utilisation: number): Cell {
  return exceeds(utilisation) ? { text: 'FAILS', tone: 'bad' } : { text: 'OK', tone: 'good' };
}

/** Columns with no entries are left out, and so is a table with no rows. */
export function table<Row>(
  { display, units, note }: Source,
  caption: string,
  all: readonly Row[],
  wanted: readonly Maybe<Column<Row>>[],
  rank?: Rank<Row>,
): Maybe<Table> {
  if (all.length === 0) return undefined;
  const isCut = all.length > MOST_ROWS;
  const rows = (isCut && rank ? all.toSorted((a, b) => rank.by(b) - rank.by(a)) : all).slice(0, MOST_ROWS);
  const columns = present(wanted)
    .map(([heading, entry, quantity, style]) => ({ heading, quantity, style, entries: rows.map(entry) }))
    .filter(({ entries }) => entries.some((entry) => entry !== undefined));

  const cells = columns.map(({ entries, quantity = 'ratio', style }) => {
    const alike = columns
      .filter((column) => column.quantity === quantity)
      .flatMap((column) => column.entries);
    const largest = Math.max(0, ...alike.map((entry) => (typeof entry === 'number' ? Math.abs(entry) : 0)));
    const figure = (value: number): string => {
      if (style === 'given') return formatEditable(value, quantity, display);
      if (style === 'varied') return units.number(value, quantity);
      return formatAligned(Math.abs(value) > NOISE * largest ? value : 0, largest, quantity, display);
    };
    return entries.map((entry = '–'): Cell =>
      typeof entry === 'object' ? entry : { text: typeof entry === 'number' ? figure(entry) : entry },
    );
  });

  const kept = rank ? `the ${MOST_ROWS} ${rank.words}` : `the first ${MOST_ROWS}`;
  if (isCut) note(`Long tables are cut to ${MOST_ROWS} rows, and each says so.`);
  return {
    kind: 'table',
    caption,
    columns: columns.map(({ heading, quantity }) => {
      const symbol = quantity && quantity !== 'percent' && unitSymbol(quantity, display);
      return { heading: symbol ? `${heading} [${symbol}]` : heading, isNumeric: quantity !== undefined };
    }),
    rows: rows.map((_, row) => cells.map((column) => column[row])),
    remark: isCut
      ? `Shortened: of ${all.length.toLocaleString('en')} rows, this table has ${kept}.`
      : undefined,
  };
}
