<!-- @component What a result's bound proves, and the offer to close the gap. -->
<script lang="ts">
  import type { SavedResult } from '../../src/model/schema';
  import { doc } from '../state/document.svelte';
  import { shown } from '../state/shown.svelte';
  import { units } from '../state/units.svelte';
  import { planner } from '../studies/planner.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { isUnproved, obstaclesIn } from './proving';
  import { statementOf } from '../../src/model/wording/proof';

  const { saved }: { saved: SavedResult } = $props();

  const statement = $derived(statementOf(saved, doc.project, units.display));
  const isOpen = $derived(isUnproved(saved) && shown.isKept && !shown.stale);
  const obstacles = $derived(isOpen ? obstaclesIn(planner.plan) : undefined);
</script>

{#if statement}
  <div role="group" aria-label="What is proved">
    <Notice tone={saved.result.status === 'optimal' ? 'good' : 'info'}>{statement}</Notice>
  </div>
{/if}
{#if obstacles?.length === 0}
  <div class="row offer">
    <CommandButton key="result.prove" variant="plain" />
    <p class="note grow">Finds a better design, or shows that there is none. Stop at any time.</p>
  </div>
{:else if obstacles && saved.result.bound === undefined}
  <p class="note">No proof is on offer: branch and bound {obstacles.join(', and ')}.</p>
{/if}

<style>
  .offer :global(button) {
    flex: none;
  }
</style>
