<!-- @component A row of a form: a label, then the control. A `bare` field is the control alone. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    hint?: string;
    bare?: boolean;
    children: Snippet;
  }
  const { label, hint, bare = false, children }: Props = $props();
</script>

{#if bare}
  {@render children()}
{:else}
  <div class="field">
    <span class="label">{label}</span>
    <div class="row">{@render children()}</div>
    {#if hint}<p class="note">{hint}</p>{/if}
  </div>
{/if}

<style>
  .field {
    display: grid;
    grid-template-columns: var(--label-width) minmax(0, 1fr);
    align-items: start;
    gap: 3px 8px;
  }
  .label {
    display: flex;
    align-items: center;
    min-height: var(--control-height);
    line-height: 1.15;
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
  .row {
    min-height: var(--control-height);
  }
  .note {
    grid-column: 1 / -1;
  }
</style>
