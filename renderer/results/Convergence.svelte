<script lang="ts">
  import { isProof } from '../../src/model/wording/proof';
  import { shown } from '../state/shown.svelte';
  import { solver } from '../studies/solver.svelte';
  import { wantsLogarithm } from '../ui/chart';
  import Chart from '../ui/Chart.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { axisFor, curveOf } from './curves';
  import { objectiveOf } from '../../src/model/wording/figures';
  import { gapOf } from '../../src/model/wording/verdict';

  const study = $derived(solver.run?.study ?? shown.study);
  const history = $derived(solver.run?.history ?? shown.current?.result.history ?? []);
  const method = $derived(solver.run ? solver.run.study.method : shown.current?.result.method);
  // A method of several stages may count each from one, and the steps of a proof differ widely in length.
  const along = $derived(
    !isProof(method) &&
      history.every(({ iteration }, index) => iteration >= (history[index - 1]?.iteration ?? 0))
      ? 'iteration'
      : 'seconds',
  );
  const x = $derived(along === 'iteration' ? { label: 'Iteration', integer: true } : { label: 'Time (s)' });
  const gaps = $derived(
    curveOf(history, along, (point) => gapOf(point) || undefined, { quantity: 'percent' }),
  );
</script>

{#if study && study.goal !== 'analyse' && history.filter(({ objective, bound }) => (objective ?? bound) !== undefined).length > 1}
  {@const measure = objectiveOf(study)}
  {@const series = [
    { label: 'Design', colour: 0, points: curveOf(history, along, ({ objective }) => objective, measure) },
    {
      label: 'Bound',
      colour: 1,
      dashed: true,
      points: curveOf(history, along, ({ bound }) => bound, measure),
    },
  ]}
  <div>
    <Chart {x} y={axisFor(measure, series)} {series} />
    {#if gaps.length > 1}
      <Chart
        {x}
        y={{ label: 'Gap to the bound (%)', logarithmic: wantsLogarithm(gaps.map(([, gap]) => gap)) }}
        series={[{ label: 'Gap', colour: 2, points: gaps }]}
      />
    {/if}
  </div>
{:else if solver.run}
  <EmptyState title="Solving" message={solver.run.phase} />
{:else}
  <EmptyState
    title="No iterations to show"
    message="While a design is sought, its objective and its proved bound close in on each other here."
  />
{/if}

<style>
  div {
    display: flex;
    height: 100%;
  }
</style>
