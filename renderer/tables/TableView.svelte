<!-- @component A sheet, under a bar that holds the caller's controls and then the table's own. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Funnel from '@lucide/svelte/icons/funnel';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Snippet } from 'svelte';
  import { formatCount } from '../../src/model/units';
  import { notify } from '../state/notifications.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Grid from './Grid.svelte';
  import type { Table } from './table.svelte';

  interface Props {
    table: Table;
    label: string;
    /** Said under the table. */
    remark?: string;
    children: Snippet;
  }
  const { table, label, remark, children }: Props = $props();

  const error = $derived(table.draft ? table.draft.error : table.fault);

  async function copyAll(): Promise<void> {
    const { order, sheet } = table;
    const { text, html } = table.copy(true, {
      top: 0,
      bottom: order.length - 1,
      left: 0,
      right: sheet.columns.length - 1,
    });
    try {
      await navigator.clipboard.write([new ClipboardItem({ 'text/plain': text, 'text/html': html })]);
      notify.success(`Copied ${formatCount(order.length, 'row')}`, 'Paste them into a spreadsheet.');
    } catch {
      notify.error('The clipboard is not available', 'Select the cells and copy them with the keyboard.');
    }
  }
</script>

<div class="table">
  <div class="bar row">
    {@render children()}
    <span class="count note truncate grow">{formatCount(table.order.length, table.sheet.noun)}</span>
    <div class="tools row">
      <IconButton
        small
        label="Show only the selection"
        icon={Funnel}
        pressed={table.onlySelected}
        onclick={() => (table.onlySelected = !table.onlySelected)}
      />
      <IconButton
        small
        label="Copy the whole table"
        icon={Copy}
        disabled={table.order.length === 0}
        onclick={copyAll}
      />
      {#if table.sheet.editing}
        <IconButton
          small
          label="Delete rows"
          icon={Trash}
          disabled={table.covered.length === 0}
          onclick={() => table.removeRows()}
        />
      {/if}
    </div>
  </div>
  {#key table}<Grid {table} {label} />{/key}
  {#if error}
    <p class="foot error" role="alert">{error}</p>
  {:else if remark}
    <p class="foot note truncate">{remark}</p>
  {/if}
</div>

<style>
  .table {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .bar {
    padding: 4px 8px;
    border-bottom: 1px solid var(--line);
  }
  .count {
    text-align: right;
  }
  .tools {
    flex: none;
    gap: 0;
  }
  .foot {
    flex: none;
    padding: 3px 10px;
    border-top: 1px solid var(--line);
  }
  .error {
    background: var(--bad-soft);
    color: var(--bad);
  }
</style>
