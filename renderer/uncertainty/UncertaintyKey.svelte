<!-- @component The key to the shapes drawn at the nodes, with the tolerances that have none. -->
<script lang="ts">
  import type { Uncertainty } from '../../src/model/schema';
  import { units } from '../state/units.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { loadSizeWords, placeWords, TOLERANCE_KEYS, TOLERANCES } from '../../src/model/wording/uncertainty';
  import { worstCase } from './worst-case.svelte';

  interface Props {
    uncertainty: Uncertainty | undefined;
    isSought: boolean;
  }
  const { uncertainty, isSought }: Props = $props();
</script>

{#if worstCase.sought}
  <p class="floating row" role="status">
    <Spinner />{placeWords(worstCase.sought.place)}: finding its worst case
  </p>
{:else if uncertainty}
  {@const { loads } = uncertainty}
  <ul class="floating row" aria-label="Uncertainty drawn">
    {#if loads}
      <li class="row">
        <i class={loads.set} style:color="var(--series-3)"></i>
        Loads {isSought ? 'of unknown size' : `±${loadSizeWords(loads, loads.size ?? 1, units)}`}
      </li>
    {/if}
    {#each TOLERANCE_KEYS as key (key)}
      {@const tolerance = uncertainty[key]}
      {#if tolerance}
        <li class="row">
          {#if key === 'positions'}<i class={tolerance.set} style:color="var(--series-4)"></i>{/if}
          {TOLERANCES[key].noun} ±{units.format(tolerance.size, TOLERANCES[key].quantity)}
        </li>
      {/if}
    {/each}
  </ul>
{/if}

<style>
  :is(p, ul).floating {
    flex-wrap: wrap;
    gap: 2px 12px;
    padding: 4px 9px;
    font-size: var(--text-small);
    white-space: nowrap;
    pointer-events: none;
  }
  i {
    width: 11px;
    height: 11px;
    border: 1.5px solid;
  }
  .ellipsoid {
    border-radius: 50%;
  }
</style>
