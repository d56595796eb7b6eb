<!-- @component A long list shows only its start, so that the loads and studies below it stay in sight. -->
<script lang="ts" generics="Item extends { id: string }">
  import type { Snippet } from 'svelte';

  interface Props {
    items: readonly Item[];
    /** An item that is never folded away. */
    keep?: string;
    children: Snippet<[Item]>;
  }
  const { items, keep, children }: Props = $props();

  const MOST_UNFOLDED = 8;
  const SHOWN_FOLDED = 4;

  let isOpen = $state(false);
  const isLong = $derived(items.length > MOST_UNFOLDED);
  const listed = $derived(
    isLong && !isOpen ? items.filter(({ id }, index) => index < SHOWN_FOLDED || id === keep) : items,
  );
</script>

{#each listed as item (item.id)}{@render children(item)}{/each}
{#if isLong}
  <li>
    <button type="button" class="link" aria-expanded={isOpen} onclick={() => (isOpen = !isOpen)}>
      {isOpen ? 'Show fewer' : `Show all ${items.length}`}
    </button>
  </li>
{/if}

<style>
  button {
    height: 24px;
    margin-left: 29px;
  }
</style>
