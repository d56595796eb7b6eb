<!-- @component The cells of a table. Only the rows in view exist, so its size does not matter. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { selection } from '../state/selection.svelte';
  import { units } from '../state/units.svelte';
  import { headingOf } from './clipboard';
  import GridHeadings from './GridHeadings.svelte';
  import GridRow from './GridRow.svelte';
  import { pressKey } from './keys';
  import type { Cell, Table } from './table.svelte';

  const { table, label }: { table: Table; label: string } = $props();
  const id = $props.id();

  const ROW_HEIGHT = 24;
  const SPARE_ROWS = 4;

  let grid: HTMLElement;
  let scrollTop = $state(0);
  let height = $state(0);
  let isDragging = false;

  const pageRows = $derived(Math.max(1, Math.floor(height / ROW_HEIGHT) - 1));
  const rows = $derived.by(() => {
    const first = Math.max(
      0,
      Math.min(Math.floor(scrollTop / ROW_HEIGHT), table.rowCount - pageRows) - SPARE_ROWS,
    );
    const inView = Array.from(
      { length: Math.min(table.rowCount - first, pageRows + 2 * SPARE_ROWS) },
      (_, index) => first + index,
    );
    // The active row stays, as it holds the focus.
    const { row } = table.active;
    if (table.rowCount === 0 || inView.includes(row)) return inView;
    return row < first ? [row, ...inView] : [...inView, row];
  });
  const gutter = $derived(Math.max(36, 14 + 7.5 * String(table.rowCount).length));
  const widths = $derived(
    table.sheet.columns.map(
      (column) => column.width ?? Math.max(92, 34 + 6.2 * headingOf(column, units.display).length),
    ),
  );

  function bringIntoView({ row, column }: Cell): void {
    const left = widths.slice(0, column).reduce((sum, width) => sum + width, 0);
    grid.scrollTop = Math.min(
      row * ROW_HEIGHT,
      Math.max(grid.scrollTop, (row + 2) * ROW_HEIGHT - grid.clientHeight),
    );
    if (!table.coversRows)
      grid.scrollLeft = Math.min(
        left,
        Math.max(grid.scrollLeft, gutter + left + widths[column] - grid.clientWidth),
      );
  }

  const [farRow, farColumn] = $derived([table.far.row, table.far.column]);
  $effect(() => {
    const cell = { row: farRow, column: farColumn };
    untrack(() => bringIntoView(cell));
  });

  $effect(() => {
    void [selection.nodes, selection.members];
    untrack(() => grid.contains(document.activeElement) || table.draft || table.followSelection());
  });

  /** The cell under the pointer; column −1 is the row's number. */
  function cellAt({ target }: Event): Cell | undefined {
    const { row, column } = (target as Element).closest<HTMLElement>('[data-column]')?.dataset ?? {};
    return row && !(target instanceof HTMLInputElement)
      ? { row: Number(row), column: Number(column) }
      : undefined;
  }

  function markTo(cell: Cell, extend: boolean): void {
    const from = extend ? table.active : cell;
    if (cell.column >= 0) table.mark(from, cell);
    else table.mark({ row: from.row, column: 0 }, { row: cell.row, column: table.sheet.columns.length - 1 });
  }

  function onmousedown(event: MouseEvent): void {
    const cell = cellAt(event);
    if (!cell || event.button !== 0) return;
    event.preventDefault();
    if (!table.finishTyping()) return;
    grid.focus({ preventScroll: true });
    isDragging = true;
    markTo(cell, event.shiftKey);
  }

  function onmousemove(event: MouseEvent): void {
    const cell = isDragging ? cellAt(event) : undefined;
    if (cell && (cell.row !== table.far.row || (cell.column >= 0 && cell.column !== table.far.column)))
      markTo(cell, true);
  }

  function ondblclick(event: MouseEvent): void {
    const cell = cellAt(event);
    if (cell && table.sheet.columns[cell.column]?.write) table.startTyping();
    else if (cell) selection.reveal(selection);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.target === grid && pressKey(event, table, pageRows)) event.preventDefault();
  }

  function oncopy(event: ClipboardEvent): void {
    if (document.activeElement !== grid) return;
    const { text, html } = table.copy(
      table.coversRows && table.covered.length === table.order.length && table.order.length > 1,
    );
    event.clipboardData?.setData('text/plain', text);
    event.clipboardData?.setData('text/html', html);
    event.preventDefault();
  }

  function onpaste(event: ClipboardEvent): void {
    if (document.activeElement !== grid) return;
    table.paste(event.clipboardData?.getData('text/plain') ?? '');
    event.preventDefault();
  }
</script>

<svelte:document {oncopy} {onpaste} onmouseup={() => (isDragging = false)} />

<div
  class="grid"
  role="grid"
  tabindex="0"
  aria-label={label}
  aria-rowcount={table.rowCount + 1}
  aria-multiselectable="true"
  aria-readonly={!table.sheet.editing}
  aria-activedescendant={table.rowCount > 0 ? `${id}-${table.active.row}-${table.active.column}` : undefined}
  style:--row-height="{ROW_HEIGHT}px"
  style:--columns={[gutter, ...widths].map((width) => `${width}px`).join(' ')}
  bind:this={grid}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = grid.scrollTop)}
  {onmousedown}
  {onmousemove}
  {ondblclick}
  {onkeydown}
>
  <GridHeadings {table} />
  <div class="rows" role="rowgroup" style:height="{table.rowCount * ROW_HEIGHT}px">
    {#each rows as row (row)}<GridRow
        {table}
        {row}
        id="{id}-{row}"
        ondone={() => grid.focus({ preventScroll: true })}
      />{/each}
  </div>
</div>

<style>
  .grid {
    --cursor: var(--line-strong);
    --marked: var(--hover);
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline: none;
    font-variant-numeric: tabular-nums;
    line-height: calc(var(--row-height) - 1px);
    isolation: isolate;
  }
  .grid:focus-within {
    --cursor: var(--accent);
    --marked: color-mix(in srgb, var(--accent) 12%, transparent);
  }
  .rows {
    position: relative;
  }
</style>
