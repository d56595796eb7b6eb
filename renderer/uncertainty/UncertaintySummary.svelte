<!-- @component What a result was held against, how much it bears, and how sure its worst case is. -->
<script lang="ts">
  import type { SavedResult } from '../../src/model/schema';
  import FigureList from '../results/FigureList.svelte';
  import { units } from '../state/units.svelte';
  import { workspace } from '../state/workspace.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';
  import { uncertaintyMet, worstUtilisation } from '../../src/model/results/scenarios';
  import Statement from './Statement.svelte';
  import { hasNominalDesign } from './variations';
  import { loadSizeWords } from '../../src/model/wording/uncertainty';

  const { saved }: { saved: SavedResult } = $props();

  const { result, asked } = $derived(saved);
  const { robustness, worstCases, margins, curvatureBound, check } = $derived(result);
  const loads = $derived(asked.uncertainty?.loads);
  const worst = $derived(worstUtilisation(saved));
  const search = $derived(
    worstCases?.exhaustive === undefined
      ? undefined
      : worstCases.exhaustive
        ? 'Exhaustive'
        : 'Not exhaustive',
  );
</script>

<Section title="Uncertainty">
  <Statement uncertainty={uncertaintyMet(saved)} />
  <FigureList
    rows={[
      [
        'Worst-case utilisation',
        worst === undefined || asked.goal === 'analyse' ? undefined : units.format(worst, 'percent'),
      ],
      [
        'Robustness: extra load borne',
        loads && robustness !== undefined ? loadSizeWords(loads, robustness, units) : undefined,
      ],
      ['Search for the worst', search],
      [
        'Curvature bound',
        curvatureBound && (curvatureBound === 'proved' ? 'Proved' : 'Estimated: no guarantee'),
      ],
    ]}
  />
  {#if margins}
    <Notice tone={check.ok ? 'info' : 'bad'}>
      {#if check.utilisation > 1 && !check.ok}
        Sized on first-order margins, it misses its true worst case by
        <b>{units.format(check.utilisation - 1, 'percent', 2)}</b>.
      {:else}
        Sized on first-order margins, then checked at its true worst case.
      {/if}
      <button type="button" class="link" onclick={() => workspace.showDock('margins')}>
        See the margins
      </button>
    </Notice>
  {/if}
  {#if hasNominalDesign(asked)}
    <CommandButton key="uncertainty.compare" variant="plain" />
    <CommandButton key="uncertainty.cost" variant="plain" />
  {/if}
</Section>

<style>
  b {
    font-weight: 600;
  }
</style>
