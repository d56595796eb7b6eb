<!-- @component A titled part of a panel, which folds away. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    open?: boolean;
    /** A few words beside the title. */
    summary?: string;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, open = $bindable(true), summary, actions, children }: Props = $props();
</script>

<section>
  <div class="heading row">
    <h3 class="grow">
      <button type="button" class="row" aria-expanded={open} onclick={() => (open = !open)}>
        <ChevronRight size={13} />
        {title}
        {#if summary}<span class="note truncate">{summary}</span>{/if}
      </button>
    </h3>
    {@render actions?.()}
  </div>
  {#if open}<div class="body stack">{@render children()}</div>{/if}
</section>

<style>
  section {
    border-bottom: 1px solid var(--line);
  }
  .heading {
    gap: 0;
    padding-right: 8px;
  }
  button {
    gap: 4px;
    width: 100%;
    height: 32px;
    padding: 0 4px 0 8px;
    font-weight: 600;
    white-space: nowrap;
  }
  button :global(svg) {
    color: var(--text-muted);
  }
  button[aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  .note {
    margin-left: auto;
    padding-left: 8px;
    font-weight: 400;
  }
  .body {
    padding: 0 12px 12px;
  }
</style>
