<!-- @component A linearised design: what each source adds to each utilisation, and the true worst case beside the sum. -->
<script lang="ts">
  import { FULLY_USED } from '../../src/model/results/utilisation';
  import type { Result } from '../../src/model/schema';
  import { LIMIT_WORDS } from '../../src/model/wording/study';
  import { listedScenario } from '../../src/model/results/scenarios';
  import { placeWords, TOLERANCES } from '../../src/model/wording/uncertainty';
  import { worstCase } from './worst-case.svelte';

  const { result }: { result: Result } = $props();

  const MOST_ROWS = 200;
  const SOURCES = [
    { key: 'nominal', label: 'Nominal', colour: 'var(--line-strong)' },
    { key: 'loads', label: 'Loads', colour: 'var(--series-3)' },
    { key: 'areas', label: TOLERANCES.areas.noun, colour: 'var(--series-1)' },
    { key: 'modulus', label: TOLERANCES.modulus.noun, colour: 'var(--series-2)' },
    { key: 'positions', label: TOLERANCES.positions.noun, colour: 'var(--series-4)' },
  ] as const;

  // A node has a margin for each direction and sign, and a member for each sign: the first is the most used.
  const margins = $derived.by(() => {
    const keys = (result.margins ?? []).map(({ limit, member, node, case: id }) =>
      JSON.stringify([limit, member, node, id]),
    );
    const firsts = new Map(keys.map((key, index) => [key, index] as const).reverse());
    return (result.margins ?? []).filter((_, index) => firsts.get(keys[index]) === index);
  });
  const sources = $derived(SOURCES.filter(({ key }) => margins.some((margin) => margin[key] !== undefined)));
  const hasCases = $derived(Object.keys(result.cases).length > 1);

  const percent = (value: number): string => `${(100 * value).toFixed(2).replace(/^-(?=0\.00)/, '')}%`;
</script>

<table class="figures compact" aria-label="Margins by source">
  <thead>
    <tr>
      <th>Place</th>
      <th>Limit</th>
      <th class="bar">Share</th>
      {#each sources as { key, label, colour } (key)}
        <th class="number"><i style:background={colour}></i>{label}</th>
      {/each}
      <th class="number">Sum</th>
      <th class="number">True worst</th>
    </tr>
  </thead>
  <tbody>
    {#each margins.slice(0, MOST_ROWS) as margin (margin)}
      {@const scenario = listedScenario(result, margin)}
      <tr>
        <th scope="row">
          {#if scenario}
            <button type="button" class="link" onclick={() => worstCase.show(scenario)}>
              {placeWords(margin)}
            </button>
          {:else}
            {placeWords(margin)}
          {/if}
        </th>
        <td>
          {LIMIT_WORDS[margin.limit]}
          {#if hasCases}<span class="muted">{margin.case}</span>{/if}
        </td>
        <td>
          <span class="track">
            {#each sources as { key, colour } (key)}
              <span style:width="{100 * Math.max(0, margin[key] ?? 0)}%" style:background={colour}></span>
            {/each}
          </span>
        </td>
        {#each sources as { key } (key)}<td class="number">{percent(margin[key] ?? 0)}</td>{/each}
        <td class="number">{percent(sources.reduce((sum, { key }) => sum + (margin[key] ?? 0), 0))}</td>
        <td class="number" class:over={scenario && scenario.utilisation > FULLY_USED}>
          {scenario ? percent(scenario.utilisation) : '–'}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if margins.length > MOST_ROWS}<p class="note">The {MOST_ROWS} most used of {margins.length}.</p>{/if}

<style>
  .bar {
    width: 30%;
  }
  i {
    display: inline-block;
    width: 8px;
    height: 8px;
    margin-right: 5px;
    border-radius: 2px;
  }
  .track {
    display: flex;
    min-width: 60px;
    height: 9px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--hover);
  }
  .figures .over {
    color: var(--bad);
    font-weight: 600;
  }
  p {
    padding: 6px 12px;
  }
</style>
