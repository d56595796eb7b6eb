<script lang="ts">
  import CellInput from './CellInput.svelte';
  import type { Column } from './sheet';
  import type { Table } from './table.svelte';

  const { table, row, id, ondone }: { table: Table; row: number; id: string; ondone: () => void } = $props();

  const { sheet, block, active } = $derived(table);
  /** Undefined in the blank row. */
  const index = $derived(table.order.at(row));
  const isSelected = $derived(index !== undefined && table.isSelected(index));

  function placeholderOf(column: Column<unknown>, at: number): string {
    if (index !== undefined) return column.absent ?? '';
    if (table.waiting.some(Boolean)) return column.required ? 'needed' : '';
    return at === 0 ? 'Add…' : '';
  }

  function isOverLimit(column: Column<unknown>): boolean {
    return (
      index !== undefined &&
      'limit' in column &&
      (column.read(sheet.rows[index]) ?? 0) > (column.limit ?? Infinity)
    );
  }
</script>

<div
  class="line"
  role="row"
  aria-rowindex={row + 2}
  aria-selected={isSelected}
  style:top="calc({row} * var(--row-height))"
>
  <div class="gutter" role="rowheader" data-row={row} data-column={-1}>
    {index === undefined ? '+' : row + 1}
  </div>
  {#each sheet.columns as column, at (at)}
    {@const text = table.text({ row, column: at })}
    {@const isActive = row === active.row && at === active.column}
    <div
      role="gridcell"
      id="{id}-{at}"
      data-row={row}
      data-column={at}
      aria-selected={row >= block.top && row <= block.bottom && at >= block.left && at <= block.right}
      aria-readonly={!column.write}
      class:active={isActive}
      class:number={column.quantity}
      class:muted={!text || (sheet.editing && !column.write)}
      class:over={isOverLimit(column)}
    >
      {#if isActive && table.draft}<CellInput {table} {ondone} />{:else}{text ||
          placeholderOf(column, at)}{/if}
    </div>
  {/each}
</div>

<style>
  .line {
    position: absolute;
    display: grid;
    grid-template-columns: var(--columns);
    height: var(--row-height);
  }
  .line > div {
    position: relative;
    padding: 0 8px;
    overflow: hidden;
    border: solid var(--line);
    border-width: 0 1px 1px 0;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: cell;
  }
  .line > .gutter {
    position: sticky;
    left: 0;
    z-index: 2;
    padding: 0 6px 0 0;
    background: var(--surface-sunken);
    color: var(--text-muted);
    font-size: var(--text-small);
    text-align: right;
    cursor: default;
  }
  .line[aria-selected='true'] {
    background: color-mix(in srgb, var(--accent-soft) 55%, var(--surface));
  }
  .line[aria-selected='true'] > .gutter {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
    color: var(--text);
  }
  [role='gridcell'][aria-selected='true']:not(.active) {
    background: var(--marked);
  }
  .active {
    outline: 2px solid var(--cursor);
    outline-offset: -2px;
  }
  .number {
    text-align: right;
  }
  .over {
    color: var(--bad);
    font-weight: 600;
  }
</style>
