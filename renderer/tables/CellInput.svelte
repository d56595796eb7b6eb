<script lang="ts">
  import { pressKeyWhileTyping } from './keys';
  import type { Table } from './table.svelte';

  const { table, ondone }: { table: Table; ondone: () => void } = $props();
  const id = $props.id();

  const column = $derived(table.sheet.columns[table.active.column]);
  const choices = $derived(column.quantity ? undefined : column.choices);

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || !pressKeyWhileTyping(event, table)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!table.draft) ondone();
  }
</script>

<input
  aria-label={column.label}
  aria-invalid={table.draft?.error !== undefined}
  autocomplete="off"
  spellcheck="false"
  list={choices && id}
  value={table.draft?.text}
  oninput={(event) => (table.draft = { text: event.currentTarget.value })}
  onblur={() => queueMicrotask(() => table.finishTyping())}
  {onkeydown}
  {@attach (input) => input.focus({ preventScroll: true })}
/>
{#if choices}
  <datalist {id}>
    {#each choices as value (value)}<option {value}></option>{/each}
  </datalist>
{/if}

<style>
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    line-height: normal;
    padding: 0 8px;
    border: 0;
    outline: 2px solid var(--accent);
    outline-offset: -2px;
    background: var(--field);
    color: var(--text);
    text-align: inherit;
  }
  input[aria-invalid='true'] {
    outline-color: var(--bad);
  }
</style>
