<script lang="ts">
  import type { Result } from '../../src/model/schema';
  import { elasticRows } from '../../src/model/wording/figures';
  import { units } from '../state/units.svelte';
  import { LIMIT_WORDS } from '../../src/model/wording/study';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';
  import FigureList from './FigureList.svelte';
  import UtilisationBar from './UtilisationBar.svelte';

  const { check, isAtWorst }: { check: Result['check']; isAtWorst: boolean } = $props();
  const summary = $derived(
    !check.ok ? 'Fails' : check.limits.length > 0 ? 'Every limit holds' : 'No limits set',
  );
</script>

<Section title="Independent check" {summary}>
  {#each check.limits as { limit, utilisation }, index (index)}
    <div class="limit">
      <span class="muted">{LIMIT_WORDS[limit]}</span><UtilisationBar value={utilisation} />
    </div>
  {/each}
  {#each check.violations as violation, index (index)}<Notice tone="bad">{violation}</Notice>{/each}
  {#each check.warnings as warning, index (index)}<Notice tone="warn">{warning}</Notice>{/each}
  <p class="note">
    Analysed afresh{isAtWorst ? ' at the worst case' : ''}, and judged by {check.theory} theory.
  </p>
</Section>

{#if check.elastic}
  <Section title="Elastic behaviour">
    <FigureList rows={elasticRows(check.elastic, units)} />
    <p class="note">
      Incompatibility is how far the elastic forces are from those of the plastic design. At zero, no member
      has to yield.
    </p>
  </Section>
{/if}

<style>
  .limit {
    display: grid;
    grid-template-columns: 112px 1fr;
    gap: 8px;
  }
</style>
