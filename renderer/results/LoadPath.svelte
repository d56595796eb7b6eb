<script lang="ts">
  import { isRotation } from '../../src/model/freedoms';
  import { shown } from '../state/shown.svelte';
  import { units } from '../state/units.svelte';
  import type { Series } from '../ui/chart';
  import Chart from '../ui/Chart.svelte';
  import Notice from '../ui/Notice.svelte';
  import { idOptions } from '../ui/options';
  import Select from '../ui/Select.svelte';
  import { axisLabel } from './curves';
  import FigureList from './FigureList.svelte';

  let caseId = $state<string>();

  const paths = $derived(
    Object.entries(shown.current?.result.cases ?? {}).flatMap(([id, { path }]) =>
      path ? [{ id, ...path }] : [],
    ),
  );
  const path = $derived(paths.find(({ id }) => id === caseId) ?? paths.at(0));
</script>

{#if path}
  {@const quantity = isRotation(path.direction) ? 'rotation' : 'displacement'}
  <!-- The curve is drawn towards the right whichever way the node moves. -->
  {@const sign = (path.displacements.at(-1) ?? 0) < 0 ? -1 : 1}
  {@const moves = path.displacements.map((value) => units.toDisplay(sign * value, quantity))}
  {@const { critical } = path}
  {@const series: Series[] = [
    { label: 'Equilibrium path', colour: 0, points: moves.map((move, step) => [move, path.factors[step]]) },
    { label: 'Critical load', colour: 1, dashed: true, points: critical === undefined ? [] : [[0, critical], [Math.max(...moves), critical]] },
  ]}
  <div class="path">
    <div class="side stack">
      <Select label="Load case" value={path.id} options={idOptions(paths)} onchange={(id) => (caseId = id)} />
      <FigureList
        rows={[
          ['Last load factor', units.format(path.factors.at(-1) ?? 0, 'ratio')],
          [`Node ${path.node}, ${path.direction}`, units.format(path.displacements.at(-1) ?? 0, quantity)],
        ]}
      />
      {#if critical !== undefined}
        <Notice tone={critical <= 1 ? 'bad' : 'info'}>
          It snaps through or buckles at {units.format(critical, 'ratio')} times the load.
        </Notice>
      {/if}
    </div>
    <Chart
      x={{
        label: axisLabel({
          label: `Node ${path.node}, along ${sign < 0 ? '−' : '+'}${path.direction}`,
          quantity,
        }),
      }}
      y={{ label: 'Load factor' }}
      {series}
    />
  </div>
{/if}

<style>
  .path {
    display: flex;
    height: 100%;
  }
  .side {
    --label-width: 64px;
    width: 230px;
    padding: 10px 12px;
    border-right: 1px solid var(--line);
  }
</style>
