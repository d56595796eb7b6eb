<script lang="ts">
  import type { Study } from '../../../src/model/schema';
  import Section from '../../ui/Section.svelte';
  import { changeUncertainty } from '../../uncertainty/edit-uncertainty';
  import Statement from '../../uncertainty/Statement.svelte';
  import ToleranceOption from '../../uncertainty/ToleranceOption.svelte';
  import { TOLERANCE_KEYS } from '../../../src/model/wording/uncertainty';
  import UncertainLoads from './UncertainLoads.svelte';

  const { study }: { study: Study } = $props();

  const kinds = $derived(Object.keys(study.uncertainty ?? {}));
  // svelte-ignore state_referenced_locally
  let open = $state(kinds.length > 0);
</script>

<Section
  title="Uncertainty"
  bind:open
  summary={kinds.join(', ').replace(/^./, (first) => first.toUpperCase()) || 'None'}
>
  <Statement uncertainty={study.uncertainty} isSought={study.goal === 'max-robustness'} />
  {#each TOLERANCE_KEYS as key (key)}<ToleranceOption {study} {key} />{/each}
  <UncertainLoads {study} onchange={(loads) => changeUncertainty({ loads })} />
</Section>
