<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import Button from '../../ui/Button.svelte';
  import { idOptions } from '../../ui/options';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import { layersOf } from './layers';
  import LoadCard from './LoadCard.svelte';
  import { addLoad, canAdd, LOAD_WORDS, OFFERED_LOADS } from './offered';

  const MOST_CARDS = 12;

  const { loadCases } = $derived(doc.project);
  const layers = $derived(
    new Map(
      loadCases.map((loadCase) => [
        loadCase.id,
        OFFERED_LOADS.flatMap((kind) => layersOf(loadCase, kind, selection)),
      ]),
    ),
  );
  const caseId = $derived(workspace.loadCase);
  const present = $derived(layers.get(caseId ?? '') ?? []);
  const others = $derived(loadCases.filter(({ id }) => id !== caseId && layers.get(id)?.length));
</script>

<Section title="Loads">
  {#if caseId}
    <Select
      label="Load case"
      value={caseId}
      options={idOptions(loadCases)}
      onchange={(id) => (workspace.loadCase = id)}
    />
    {#each present.slice(0, MOST_CARDS) as layer (`${layer.kind} ${layer.rank}`)}<LoadCard
        {caseId}
        {layer}
      />{/each}
    {#if present.length > MOST_CARDS}<p class="note">
        {present.length - MOST_CARDS} more are in the table of loads.
      </p>{/if}
  {/if}
  <div class="offers wrap row">
    {#each OFFERED_LOADS.filter(canAdd) as kind (kind)}
      <Button icon={Plus} aria-label="Add {LOAD_WORDS[kind].toLowerCase()}" onclick={() => addLoad(kind)}>
        {LOAD_WORDS[kind].split(' ')[0]}
      </Button>
    {/each}
  </div>
  {#if others.length > 0}
    <p class="wrap row note">
      {present.length > 0 ? 'Also loaded' : 'Loaded'} in
      {#each others as { id } (id)}<button
          type="button"
          class="link truncate"
          onclick={() => (workspace.loadCase = id)}
        >
          {id}
        </button>{/each}
    </p>
  {/if}
</Section>

<style>
  .wrap {
    flex-wrap: wrap;
  }
  .offers {
    gap: 4px;
  }
  .offers > :global(button) {
    flex: 1 1 auto;
    gap: 3px;
    padding: 0 6px 0 4px;
  }
</style>
