/* eslint-disable svelte/prefer-svelte-reactivity -- The sets are replaced whole and never changed. */
import { untrack } from 'svelte';
import { InputError } from '../../src/model/input-error';
import { messageOf } from '../../src/model/rpc';
import { formatAligned, formatCount } from '../../src/model/units';
import { enter } from '../editors/editing';
import { doc } from '../state/document.svelte';
import { selection } from '../state/selection.svelte';
import { units } from '../state/units.svelte';
import { copyBlock, readCells } from './clipboard';
import { enterCells, writeCell, type Reading } from './enter-cells';
import { sortedOrder, type Block, type Sheet, type Sorting } from './sheet';

export interface Cell {
  row: number;
  column: number;
}

/** A spreadsheet on this computer reads and writes numbers as its language does. */
const USES_DECIMAL_COMMA = (0.5).toLocaleString().includes(',');

function clamp(value: number, count: number): number {
  return Math.max(0, Math.min(count - 1, value));
}

/** The order, cursor and typing of a sheet on show. A sheet that can be edited ends in a blank row, for adding one. */
export class Table {
  readonly #source: () => Sheet;
  #anchor = $state.raw<Cell>({ row: 0, column: 0 });
  #far = $state.raw<Cell>({ row: 0, column: 0 });

  sorting = $state.raw<Sorting>();
  onlySelected = $state(false);
  /** What is being typed in the active cell. */
  draft = $state.raw<{ text: string; error?: string }>();
  /** Why the last paste, fill or clearing was refused. It stays until the cursor moves. */
  fault = $state<string>();
  /** Cells of the blank row that wait for the rest of what a new row needs. */
  waiting = $state.raw<string[]>([]);

  readonly sheet = $derived.by(() => this.#source());
  readonly #size = $derived(this.sheet.rows.length);
  readonly #fixedRows = $derived(this.sheet.editing ? undefined : this.sheet.rows);
  /** An edit does not sort the rows again, so that they stay under the cursor. */
  readonly #sorted = $derived.by(() => {
    void [this.#size, this.#fixedRows];
    return sortedOrder(
      untrack(() => this.sheet),
      this.sorting,
    );
  });
  /** Reads the sheet and the selection once, as it may be asked about 50,000 rows. */
  readonly isSelected = $derived.by(() => {
    const [{ sheet }, { nodes: pickedNodes, members: pickedMembers }] = [this, selection];
    return (index: number): boolean => {
      const { nodes = [], members = [] } = sheet.target(sheet.rows[index]);
      return (
        nodes.length + members.length > 0 &&
        nodes.every((id) => pickedNodes.has(id)) &&
        members.every((id) => pickedMembers.has(id))
      );
    };
  });
  readonly order = $derived(this.onlySelected ? this.#sorted.filter(this.isSelected) : this.#sorted);
  readonly rowCount = $derived(this.order.length + (this.sheet.editing && !this.onlySelected ? 1 : 0));
  readonly active = $derived(this.#within(this.#anchor));
  readonly far = $derived(this.#within(this.#far));
  readonly block: Block = $derived({
    top: Math.min(this.active.row, this.far.row),
    bottom: Math.max(this.active.row, this.far.row),
    left: Math.min(this.active.column, this.far.column),
    right: Math.max(this.active.column, this.far.column),
  });
  /** Indices in the sheet of the rows that the block covers. */
  readonly covered = $derived(this.order.slice(this.block.top, this.block.bottom + 1));
  readonly coversRows = $derived(this.block.right - this.block.left + 1 === this.sheet.columns.length);

  constructor(source: () => Sheet) {
    this.#source = source;
  }

  #within({ row, column }: Cell): Cell {
    return { row: clamp(row, this.rowCount), column: clamp(column, this.sheet.columns.length) };
  }

  get #reading(): Reading {
    return { display: units.display, decimalComma: USES_DECIMAL_COMMA };
  }

  #selectCovered(): void {
    if (this.onlySelected) return;
    const targets = this.covered.map((index) => this.sheet.target(this.sheet.rows[index]));
    selection.select({
      nodes: targets.flatMap(({ nodes = [] }) => nodes),
      members: targets.flatMap(({ members = [] }) => members),
    });
  }

  /** Sets the block, and selects in the model what its rows stand for. */
  mark(anchor: Cell, far = anchor): void {
    [this.#anchor, this.#far] = [this.#within(anchor), this.#within(far)];
    this.fault = undefined;
    this.#selectCovered();
  }

  /** Brings the cursor to the first row that was selected elsewhere. */
  followSelection(): void {
    if (selection.isEmpty || this.covered.some(this.isSelected)) return;
    const row = this.order.findIndex(this.isSelected);
    if (row >= 0) this.#anchor = this.#far = { row, column: this.active.column };
  }

  sortBy(column: number): void {
    const { sorting } = this;
    if (sorting?.column !== column) this.sorting = { column, descending: false };
    else this.sorting = sorting.descending ? undefined : { column, descending: true };
  }

  /** For reading, or with `isEditable` for typing over. */
  text({ row, column: at }: Cell, isEditable = false): string {
    if (row >= this.order.length) return this.waiting[at] ?? '';
    const column = this.sheet.columns[at];
    const value = column.read(this.sheet.rows[this.order[row]]);
    if (typeof value !== 'number' || !column.quantity) return String(value ?? '');
    if (column.largest) return formatAligned(value, column.largest, column.quantity, units.display);
    return isEditable
      ? units.editable(value, column.quantity)
      : units.number(value, column.quantity, this.sheet.editing && 6);
  }

  startTyping(text = this.text(this.active, true)): void {
    if (!this.sheet.columns[this.active.column].write || this.rowCount === 0) return;
    this.#far = this.active;
    this.draft = { text };
  }

  #addRow(cells: string[]): void {
    const { sheet, order, block } = this;
    const blank = sheet.editing?.maker()();
    if (cells[block.left].trim())
      writeCell(sheet.columns[block.left], blank, cells[block.left], this.#reading);
    if (sheet.columns.some(({ required }, at) => required && !cells[at].trim())) {
      this.waiting = cells;
      return;
    }
    // A name alone is not looked up, so a name that is taken is refused.
    if (sheet.editing?.isKeyed && sheet.rows.some((row) => sheet.columns[0].read(row) === cells[0].trim())) {
      throw InputError.at('', `"${cells[0].trim()}" has a row already`);
    }
    enter(`Add ${sheet.noun}`, () =>
      enterCells(sheet, order, { ...block, left: 0, right: cells.length - 1 }, [cells], this.#reading),
    );
    this.waiting = [];
  }

  /** False if what was typed is refused; the draft then says why. */
  finishTyping(): boolean {
    const { draft, sheet, order, block, active } = this;
    if (!draft) return true;
    try {
      if (draft.text !== this.text(active, true)) {
        if (active.row === order.length)
          this.#addRow(
            sheet.columns.map((_, at) => (at === active.column ? draft.text : (this.waiting[at] ?? ''))),
          );
        else
          enter(`Edit ${sheet.noun}`, () => enterCells(sheet, order, block, [[draft.text]], this.#reading));
      }
      this.draft = undefined;
      return true;
    } catch (error) {
      this.draft = {
        text: draft.text,
        error: error instanceof InputError ? error.problems[0].cause : messageOf(error),
      };
      return false;
    }
  }

  copy(withHeadings: boolean, block = this.block): { text: string; html: string } {
    return copyBlock(this.sheet, this.order, block, { ...this.#reading, withHeadings });
  }

  #put(label: string, cells: string[][]): void {
    this.fault = undefined;
    try {
      enter(label, () => enterCells(this.sheet, this.order, this.block, cells, this.#reading));
    } catch (error) {
      this.fault = `Nothing was changed. ${messageOf(error)}`;
    }
  }

  paste(text: string): void {
    this.#put('Paste', readCells(text));
  }

  fillDown(): void {
    this.#put(
      'Fill down',
      readCells(this.copy(false, { ...this.block, bottom: this.block.top }).text || ' '),
    );
  }

  clear(): void {
    this.waiting = [];
    if (this.covered.length > 0) this.#put('Clear cells', [['']]);
  }

  removeRows(): void {
    const {
      covered,
      sheet: { editing, noun },
    } = this;
    if (!editing || covered.length === 0) return;
    doc.commit(`Delete ${formatCount(covered.length, noun)}`, () => editing.remove(new Set(covered)));
    this.#anchor = this.#far = { row: this.block.top, column: this.active.column };
  }
}
