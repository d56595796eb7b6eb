import { InputError } from '../../model/input-error';
import { overLimit, SIZE_LIMITS } from '../../model/size-limits';
import { formatCount } from '../../model/units';
import { listed, quoted } from '../../model/wording/names';
import { sizeOfUnit, type Heading, type TableKind } from './headings';
import { bestMatch, hasRequired, only, runsOf, type Match } from './match-headings';
import { looksNumeric } from './numbers';
import type { Cell, Line } from './sheet';
import { placeIn, Row, Table, type TableSource } from './table';
import { isSumOfRows } from './totals';

/** A table that is being filled, and the cells of each line that are its own. */
interface Open {
  table: Table;
  start: number;
  end: number;
}

const TOTAL = /^((sub|grand )?totals?|sum|summe|gesamt)\b/i;
/** Each trial adds up a whole table. */
const MOST_SUMS = 50;
/** No line of headings is wider. */
const WIDEST = 2000;

const filled = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => cell !== '');

/** Finds the tables on a sheet, one under another or side by side, and notes every line and column that is in none. */
export class TableFinder {
  readonly tables: Table[] = [];
  /** Lines of text outside the tables, which may name units. */
  readonly titles: string[] = [];
  #open: Open[] = [];
  #headings: Cell[] = [];
  #title?: Line;
  #sumsTried = 0;
  readonly #strays: Line[] = [];

  constructor(
    private readonly source: TableSource,
    private readonly kinds: readonly TableKind[],
    fileName: string,
  ) {
    let previous = 0;
    for (const line of source.sheet.lines) {
      const followsGap = line.number > previous + 1 || this.#title !== undefined;
      previous = line.number;
      if (!this.#startTables(line, followsGap, fileName)) this.#take(line, followsGap);
    }
    this.#noteStrays();
  }

  #startTables(line: Line, followsGap: boolean, fileName: string): boolean {
    const { cells } = line;
    if (cells.length > WIDEST || cells.some(looksNumeric)) return false;
    const match = (start: number, end: number, title: Cell[]): Match | undefined =>
      bestMatch(only(cells, start, end), this.kinds, [title.join(' '), this.source.sheet.name ?? fileName]);
    const above = this.#title?.cells ?? [];
    const whole = match(0, cells.length, above);
    if (!whole || this.#isLikelierData(whole, cells, followsGap)) return false;

    const runs = runsOf(cells).map(([start, end]) => ({
      start,
      end,
      found: end - start > 1 ? match(start, end, above.slice(start, end)) : undefined,
    }));
    const isSideBySide = runs.filter(({ found }) => found).length > 1;
    const parts = isSideBySide ? runs : [{ start: 0, end: runs[runs.length - 1].end, found: whole }];
    if (
      parts.some(({ found }) => found?.kind.title?.test(above.join(' '))) &&
      this.#strays.at(-1) === this.#title
    )
      this.#strays.pop();
    this.#title = undefined;
    this.#headings = cells;
    this.#open = parts.flatMap(({ start, end, found }) =>
      found ? [{ start, end, table: this.#newTable(found, line) }] : [],
    );
    const used = new Set(
      this.#open.flatMap(({ table }) => [...table.headings.values()].map(({ index }) => index)),
    );
    const unknown = cells.filter((cell, index) => cell !== '' && !used.has(index));
    if (unknown.length > 0 && used.size > 0) {
      this.source.notes.leftOut.add(
        `${formatCount(unknown.length, 'column')} (${placeIn(this.source, line)}): ${listed(unknown.map((cell) => quoted(String(cell))))}.`,
      );
    }
    return true;
  }

  /** A member from node "I" to node "J", "N1" to "N2" or "X" to "Y" must not pass for headings. */
  #isLikelierData({ kind, headings }: Match, cells: Cell[], followsGap: boolean): boolean {
    if (this.#open.length === 0 || this.#title) return false;
    if (this.#open.every(({ table }) => table.kind !== kind))
      return !followsGap && headings.length < Math.min(3, filled(cells).length);
    const isRepeat = headings.every(({ index, text }) => this.#headings[index] === text);
    const telling = headings.filter(
      ({ key, text, rank }) => rank === 0 || text.length > 2 || kind.columns[key].quantity,
    );
    return !isRepeat && !hasRequired(kind, telling);
  }

  #newTable({ kind, headings }: Match, line: Line): Table {
    const chosen = new Map<string, Heading>();
    for (const heading of headings.toSorted((a, b) => a.rank - b.rank)) {
      const rival = chosen.get(heading.key);
      if (!rival) chosen.set(heading.key, heading);
      else if (rival.rank === heading.rank) {
        throw InputError.at(
          placeIn(this.source, line),
          `columns ${quoted(rival.text)} and ${quoted(heading.text)} give the same thing: remove or rename one`,
        );
      }
    }
    const table = new Table(kind, chosen, this.source);
    const fault = overLimit(this.tables.push(table), SIZE_LIMITS.tables, 'tables');
    if (fault) throw InputError.at(placeIn(this.source, line), fault);
    return table;
  }

  #take(line: Line, followsGap: boolean): void {
    const given = filled(line.cells);
    const isText = !given.some(looksNumeric);
    const isRemark = isText && /^(# |\/\/)/.test(String(given[0]));
    const taken = isRemark ? [] : this.#open.filter((open) => this.#offer(open, line, isText && followsGap));
    this.#title = undefined;
    if (taken.length > 0) return this.#noteUnheaded(line);
    this.#strays.push(line);
    if (!isText && given.length > 1) return;
    this.#title = line;
    this.titles.push(given.join(' '));
  }

  /** Whether the line is a row of this table, or the units of its columns. */
  #offer({ table, start, end }: Open, line: Line, mayBeTitle: boolean): boolean {
    const given = filled(line.cells.slice(start, end));
    const { columns, required } = table.kind;
    const cellOf = (key: string): Cell => line.cells[table.headings.get(key)?.index ?? -1] ?? '';
    if (table.rows.length === 0 && this.#takeUnits(table, cellOf)) return true;
    if (given.length === 0 || (given.length === 1 && table.headings.size !== 1 && !looksNumeric(given[0])))
      return false;
    const keys = required.find((set) => set.every((key) => table.has(key))) ?? [];
    if (keys.some((key) => cellOf(key) === '') && (mayBeTitle || TOTAL.test(String(given[0])))) return false;
    if (TOTAL.test(String(given[0])) && this.#sumsTried++ < MOST_SUMS && isSumOfRows(table, line, given))
      return false;
    table.rows.push(new Row(table, line));
    for (const key of table.headings.keys())
      if (columns[key].quantity) this.source.numbers.observe(cellOf(key));
    return true;
  }

  #takeUnits({ headings, kind }: Table, cellOf: (key: string) => Cell): boolean {
    const units = [...headings.values()].flatMap((heading) => {
      const { quantity } = kind.columns[heading.key];
      const unit = String(cellOf(heading.key));
      return quantity && unit !== '' && unit !== '-' ? [{ heading, unit, quantity }] : [];
    });
    const isUnits =
      units.length > 0 &&
      units.every(({ unit, quantity }) => !looksNumeric(unit) && sizeOfUnit(unit, quantity));
    if (isUnits) for (const { heading, unit } of units) heading.unit = unit;
    return isUnits;
  }

  #noteUnheaded(line: Line): void {
    const { sheet, notes, file } = this.source;
    line.cells.forEach((cell, index) => {
      if (cell === '' || this.#headings[index]) return;
      if (sheet.delimiter === ',' && index >= this.#headings.length && looksNumeric(cell)) {
        throw InputError.at(
          placeIn(this.source, line),
          `there are more cells than headings, such as ${quoted(String(cell))}: if commas are decimal marks here, part the columns with semicolons`,
        );
      }
      const where = [file, sheet.name].filter(Boolean).join(', ');
      notes.leftOut.add(`Cells with no heading, in column ${index + 1}${where && ` of ${where}`}.`);
    });
  }

  #noteStrays(): void {
    const strays = this.#strays;
    if (strays.length === 0) return;
    const examples = strays.map(
      (line) => `${placeIn(this.source, line)} ${quoted(filled(line.cells).slice(0, 8).join(' '))}`,
    );
    this.source.notes.leftOut.add(`${formatCount(strays.length, 'line')} in no table: ${listed(examples)}.`);
  }
}
