<!-- @component A list in a study, whose entries can be added and removed. -->
<script lang="ts" generics="Entry">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from '../../ui/IconButton.svelte';

  interface Props {
    /** What one entry is called. */
    noun: string;
    entries: readonly Entry[];
    onchange: (entries: Entry[]) => void;
    addLabel?: string;
    create: () => Entry[];
    entry: Snippet<[Entry, (changed: Entry) => void]>;
  }
  const { noun, entries, onchange, addLabel, create, entry }: Props = $props();

  const PAGE = 12;
  let listed = $state(PAGE);
</script>

{#each entries.slice(0, listed) as item, index (index)}
  <div class="entry" role="group" aria-label="{noun} {index + 1}">
    <div class="stack grow">{@render entry(item, (changed) => onchange(entries.with(index, changed)))}</div>
    <IconButton
      small
      label="Remove {noun} {index + 1}"
      icon={X}
      onclick={() => onchange(entries.toSpliced(index, 1))}
    />
  </div>
{/each}
{#if entries.length > listed}
  <button type="button" class="link" onclick={() => (listed *= 4)}>
    Show more ({entries.length - listed} hidden)
  </button>
{/if}
<button type="button" class="link row" onclick={() => onchange([...entries, ...create()])}>
  <Plus size={13} />{addLabel ?? `Add a ${noun}`}
</button>

<style>
  .entry {
    --label-width: 58px;
    display: flex;
    gap: 2px;
    padding: 6px 2px 6px 7px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .link {
    align-self: start;
    gap: 3px;
    min-height: 22px;
  }
</style>
