<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import { commands } from '../commands/registry';
  import IconButton from '../ui/IconButton.svelte';

  interface Props {
    title: string;
    /** The key of the command that adds one. */
    add?: string;
    children: Snippet;
  }
  const { title, add, children }: Props = $props();
</script>

<div class="heading row">
  <h2 class="grow note">{title}</h2>
  {#if add}<IconButton
      small
      label={commands.get(add).label}
      icon={Plus}
      onclick={() => commands.run(add)}
    />{/if}
</div>
<ul aria-label={title}>{@render children()}</ul>

<style>
  .heading {
    height: 24px;
    padding-left: 8px;
  }
  h2 {
    font-weight: 500;
  }
  ul:has(:global(li)) {
    margin-bottom: 6px;
  }
</style>
