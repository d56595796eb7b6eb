<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import { units } from '../state/units.svelte';
  import type { Table } from './table.svelte';

  const { table }: { table: Table } = $props();
</script>

<div class="headings" role="row" aria-rowindex={1}>
  <div class="corner" role="columnheader" aria-label="Row">#</div>
  {#each table.sheet.columns as { label, quantity }, column (column)}
    {@const sorting = table.sorting?.column === column ? table.sorting : undefined}
    <div role="columnheader" aria-sort={sorting && (sorting.descending ? 'descending' : 'ascending')}>
      <button
        type="button"
        tabindex="-1"
        class:number={quantity}
        title="Sort by {label}"
        onclick={() => table.finishTyping() && table.sortBy(column)}
      >
        {label}
        {#if quantity && units.symbol(quantity)}<span>({units.symbol(quantity)})</span>{/if}
        {#if sorting?.descending}<ArrowDown size={12} />{:else if sorting}<ArrowUp size={12} />{/if}
      </button>
    </div>
  {/each}
</div>

<style>
  .headings {
    position: sticky;
    top: 0;
    z-index: 3;
    display: grid;
    grid-template-columns: var(--columns);
    width: max-content;
    min-width: 100%;
    height: var(--row-height);
    border-bottom: 1px solid var(--line);
    background: var(--surface-sunken);
    font-size: var(--text-small);
  }
  .headings > div {
    border-right: 1px solid var(--line);
  }
  .corner {
    position: sticky;
    left: 0;
    padding-right: 6px;
    background: var(--surface-sunken);
    color: var(--text-muted);
    text-align: right;
  }
  button {
    display: flex;
    align-items: center;
    gap: 4px;
    width: 100%;
    padding: 0 8px;
    overflow: hidden;
    font-weight: 600;
    white-space: nowrap;
  }
  button:hover {
    background: var(--hover);
  }
  .number {
    justify-content: flex-end;
  }
  span {
    color: var(--text-muted);
    font-weight: 400;
  }
</style>
