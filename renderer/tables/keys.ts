import type { Cell, Table } from './table.svelte';

const ARROWS: Record<string, [rows: number, columns: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function stepOf(
  { key, ctrlKey, metaKey }: KeyboardEvent,
  table: Table,
  pageRows: number,
): [number, number] | undefined {
  const isFar = ctrlKey || metaKey;
  const reach = table.rowCount + table.sheet.columns.length;
  if (key in ARROWS) return isFar ? [ARROWS[key][0] * reach, ARROWS[key][1] * reach] : ARROWS[key];
  if (key === 'PageUp' || key === 'PageDown') return [key === 'PageUp' ? -pageRows : pageRows, 0];
  if (key !== 'Home' && key !== 'End') return undefined;
  const way = key === 'Home' ? -reach : reach;
  return [isFar ? way : 0, way];
}

function shifted({ row, column }: Cell, [rows, columns]: [number, number]): Cell {
  return { row: row + rows, column: column + columns };
}

/** The keys of a spreadsheet while no cell is being typed in. False for a key that is not one of them. */
export function pressKey(event: KeyboardEvent, table: Table, pageRows: number): boolean {
  const { key, shiftKey, altKey } = event;
  const { active, order, sheet } = table;
  const isCommand = (event.ctrlKey || event.metaKey) && !altKey;
  const lastColumn = sheet.columns.length - 1;
  const step = stepOf(event, table, pageRows);
  if (altKey && (key === 'ArrowUp' || key === 'ArrowDown')) table.sortBy(active.column);
  else if (step) {
    const to = shifted(shiftKey ? table.far : active, step);
    // A leap ends at the last entry, short of the blank row.
    if (step[0] > 1) to.row = Math.min(to.row, Math.max(active.row, order.length - 1));
    table.mark(shiftKey ? active : to, to);
  } else if (isCommand && key.toLowerCase() === 'a')
    table.mark({ row: 0, column: 0 }, { row: order.length - 1, column: lastColumn });
  else if (shiftKey && key === ' ')
    table.mark({ row: active.row, column: 0 }, { row: table.far.row, column: lastColumn });
  else if (!sheet.editing) return key === 'Delete';
  else if (isCommand && key.toLowerCase() === 'd') table.fillDown();
  else if (key === 'Delete' && table.coversRows) table.removeRows();
  else if (key === 'Delete' || key === 'Backspace') table.clear();
  else if (!isCommand && (key === 'Enter' || key === 'F2')) table.startTyping();
  else if (!isCommand && key.length === 1) table.startTyping(key);
  else return false;
  return true;
}

/** The keys that end typing in a cell. False for any other. */
export function pressKeyWhileTyping({ key, shiftKey }: KeyboardEvent, table: Table): boolean {
  const way = shiftKey ? -1 : 1;
  const wasBlank = table.active.row === table.order.length;
  if (key === 'Escape') table.draft = undefined;
  else if (key !== 'Enter' && key !== 'Tab') return false;
  else if (table.finishTyping()) {
    const isRowOpen = wasBlank && table.waiting.length > 0;
    const next = shifted(table.active, key === 'Tab' || isRowOpen ? [0, way] : [way, 0]);
    table.mark(wasBlank && !isRowOpen && key === 'Enter' ? { ...next, column: 0 } : next);
  }
  return true;
}
