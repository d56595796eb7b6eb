<!-- @component A study's uncertainty, read back in plain words. -->
<script lang="ts">
  import type { Uncertainty } from '../../src/model/schema';
  import { doc } from '../state/document.svelte';
  import { units } from '../state/units.svelte';
  import { sentencesOf } from '../../src/model/wording/uncertainty';

  const { uncertainty, isSought }: { uncertainty: Uncertainty | undefined; isSought?: boolean } = $props();
</script>

{#if uncertainty}
  <ul aria-label="What is uncertain">
    {#each sentencesOf(uncertainty, doc.project.dimension, units, isSought) as sentence (sentence)}
      <li>{sentence}</li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: 3px;
    padding: 6px 9px;
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--series-3) 11%, var(--surface));
    overflow-wrap: anywhere;
    user-select: text;
  }
</style>
