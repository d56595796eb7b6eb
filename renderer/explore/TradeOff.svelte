<script lang="ts">
  import { openResult } from '../results/actions';
  import { axisLabel } from '../results/curves';
  import { objectiveOf } from '../../src/model/wording/figures';
  import { hasDesign, verdictOf } from '../../src/model/wording/verdict';
  import { shown } from '../state/shown.svelte';
  import { units } from '../state/units.svelte';
  import type { Point } from '../ui/chart';
  import Chart from '../ui/Chart.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import type { Batch } from './batches.svelte';
  import type { Parameter } from './parameters';
  import RunStatus from './RunStatus.svelte';

  const { batch, parameter, values }: { batch: Batch; parameter: Parameter; values: readonly number[] } =
    $props();

  const measure = $derived(objectiveOf(batch.study));
  const pointAt = (index: number, value: number): Point => [
    units.toDisplay(values[index], parameter.quantity),
    units.toDisplay(value, measure.quantity),
  ];

  // Only a design that passed its check belongs on the curve.
  const designs = $derived(
    batch.runs.flatMap(({ saved }, index) => {
      const objective =
        saved && hasDesign(saved.result) && saved.result.check.ok ? saved.result.objective : undefined;
      return saved && objective !== undefined ? [{ saved, index, objective, bound: saved.result.bound }] : [];
    }),
  );
  const gaps = $derived(
    batch.runs.filter(
      (run, index) => run.state === 'ended' && !designs.some((design) => design.index === index),
    ),
  );
  const markers = $derived(
    designs.map(({ saved, index, objective }) => ({
      label: `${saved.label}: ${units.format(objective, measure.quantity)}. ${verdictOf(saved.result).label}`,
      at: pointAt(index, objective),
      active: saved === shown.current,
      onclick: () => openResult(saved),
    })),
  );
  const series = $derived([
    {
      label: 'Bound',
      colour: 1,
      dashed: true,
      points: designs.flatMap(({ index, bound }) => (bound === undefined ? [] : [pointAt(index, bound)])),
    },
    { label: 'Design', colour: 0, points: markers.map(({ at }) => at) },
  ]);
</script>

{#if designs.length > 0}
  <Chart
    x={{ label: axisLabel(parameter) }}
    y={{ label: axisLabel(measure) + (batch.stale ? ', out of date' : '') }}
    {series}
    {markers}
  />
{:else}
  <div class="grow"><EmptyState title={batch.busy ? 'Solving' : 'No value gave a design'} /></div>
{/if}
{#if gaps.length > 0}
  <ul class="stack" aria-label="Values without a design">
    {#each gaps as run (run)}
      {@const { saved } = run}
      <li>
        <button type="button" class:link={saved} disabled={!saved} onclick={() => saved && openResult(saved)}>
          {run.label}
        </button>
        <div class="note"><RunStatus {run} /></div>
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    flex: none;
    width: 190px;
    padding: 8px 10px;
    overflow-y: auto;
    border-left: 1px solid var(--line);
  }
</style>
