<!-- @component Random scenarios beside the worst one, which sampling alone would seldom meet. -->
<script lang="ts">
  import type { SavedResult } from '../../src/model/schema';
  import { units } from '../state/units.svelte';
  import type { Point, Series } from '../ui/chart';
  import Chart from '../ui/Chart.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { worstUtilisation } from '../../src/model/results/scenarios';

  const { saved }: { saved: SavedResult } = $props();

  /** A limit this close to the worst case would be drawn over it. */
  const APART = 0.003;

  const sample = $derived(saved.result.worstCases?.sample.toSorted((a, b) => a - b) ?? []);
  const worst = $derived(worstUtilisation(saved));
  const highest = $derived(sample.at(-1));

  const percent = (value: number): string => units.format(value, 'percent', 4);
  const point = (rank: number, value: number): Point => [rank, units.toDisplay(value, 'percent')];
  const level = (value: number): Point[] => [point(1, value), point(sample.length, value)];
</script>

{#if worst !== undefined && highest !== undefined}
  {@const series: Series[] = [
    { label: 'Random', colour: 0, points: sample.map((value, index) => point(index + 1, value)) },
    { label: 'Worst case', colour: 2, points: level(worst) },
    { label: 'Limit', colour: 1, dashed: true, points: Math.abs(worst - 1) > APART ? level(1) : [] },
  ]}
  <div class="plot">
    <div class="chart">
      <Chart
        x={{ label: `${sample.length} seeded scenarios, in rising order`, integer: true }}
        y={{ label: 'Utilisation (%)' }}
        {series}
      />
    </div>
    <p class="note truncate">Highest at random {percent(highest)}; worst case {percent(worst)}</p>
  </div>
{:else}
  <div class="grow">
    <EmptyState title="Nothing to sample" message="Set a limit, or give the material allowable stresses." />
  </div>
{/if}

<style>
  .plot {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .chart {
    flex: 1;
    min-height: 0;
  }
  p {
    flex: none;
    padding: 0 12px 6px;
    text-align: center;
  }
</style>
