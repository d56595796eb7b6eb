<script lang="ts">
  import { openResult } from '../results/actions';
  import { axisFor, curveOf } from '../results/curves';
  import { objectiveOf } from '../../src/model/wording/figures';
  import { formatDuration, hasDesign } from '../../src/model/wording/verdict';
  import { shown } from '../state/shown.svelte';
  import { units } from '../state/units.svelte';
  import { colourToken } from '../ui/chart';
  import Chart from '../ui/Chart.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { batches } from './batches.svelte';
  import RunStatus from './RunStatus.svelte';

  const batch = $derived(batches.methods?.isOfActiveStudy ? batches.methods : undefined);
</script>

{#if batch}
  {@const measure = objectiveOf(batch.study)}
  {@const figure = (value?: number): string =>
    value === undefined ? '–' : units.number(value, measure.quantity, 5)}
  {@const series = batch.runs.map(({ label, history }, colour) => ({
    label,
    colour,
    points: curveOf(history, 'iteration', ({ objective }) => objective, measure),
  }))}
  {@const y = axisFor(measure, series)}
  <div class="comparison">
    <div class="list">
      <table class="figures" aria-label="Methods compared">
        <thead>
          <tr>
            <th>Method</th>
            <th>Status</th>
            <th class="number">{y.label}</th>
            <th class="number">Bound</th>
            <th class="number">Time</th>
          </tr>
        </thead>
        <tbody>
          {#each batch.runs as run, colour (run)}
            {@const { saved } = run}
            {@const latest = saved?.result ?? run.history.at(-1)}
            <tr class:shown={saved && saved === shown.current}>
              <th scope="row">
                <button
                  type="button"
                  class="row"
                  class:link={saved}
                  disabled={!saved}
                  onclick={() => saved && openResult(saved)}
                >
                  <i style:background="var({colourToken(colour)})"></i>{run.label}
                </button>
              </th>
              <td><RunStatus {run} /></td>
              <td class="number">
                {figure(saved && !hasDesign(saved.result) ? undefined : latest?.objective)}
              </td>
              <td class="number">{figure(latest?.bound)}</td>
              <td class="number">{latest ? formatDuration(latest.seconds) : '–'}</td>
            </tr>
          {/each}
        </tbody>
      </table>
      <div class="foot row">
        <span class="note grow">
          {batch.stale
            ? 'Out of date: the model or the study has changed since.'
            : 'Choose a method to see its design.'}
        </span>
        <CommandButton key="study.compare-methods" variant="quiet" />
      </div>
    </div>
    <Chart x={{ label: 'Iteration', integer: true }} {y} {series} legend={false} />
  </div>
{:else}
  <EmptyState
    title="Try every method"
    message="Solve a design study by each method that accepts it, and see their answers, bounds and times together."
  >
    <CommandButton key="study.compare-methods" variant="plain" />
  </EmptyState>
{/if}

<style>
  .comparison {
    display: flex;
    height: 100%;
  }
  .list {
    flex: 0 1 auto;
    max-width: 66%;
    overflow: auto;
    border-right: 1px solid var(--line);
  }
  .figures :is(th, td) {
    padding-inline: 7px;
  }
  .figures th:first-child {
    padding-left: 12px;
  }
  .shown {
    background: var(--accent-soft);
  }
  i {
    flex: none;
    width: 8px;
    height: 8px;
    border-radius: 50%;
  }
  .foot {
    padding: 4px 6px 4px 12px;
  }
</style>
