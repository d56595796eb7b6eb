<!-- @component The scenarios of a result, each of which can be put on show, beside its random sample. -->
<script lang="ts">
  import { entry } from '../../src/model/results/reading';
  import type { SavedResult } from '../../src/model/schema';
  import UtilisationBar from '../results/UtilisationBar.svelte';
  import { shown } from '../state/shown.svelte';
  import { LIMIT_WORDS } from '../../src/model/wording/study';
  import CommandButton from '../ui/CommandButton.svelte';
  import { resultView } from '../viewport/state/result-view.svelte';
  import SamplePlot from './SamplePlot.svelte';
  import { isAim } from '../../src/model/results/scenarios';
  import { placeWords } from '../../src/model/wording/uncertainty';
  import { worstCase } from './worst-case.svelte';

  const { saved }: { saved: SavedResult } = $props();

  const { result, asked } = $derived(saved);
  const scenarios = $derived(result.worstCases?.scenarios ?? []);
  const members = $derived(result.worstCases?.members ?? {});
  const rows = $derived(
    scenarios.filter(({ utilisation }) => utilisation > 0).sort((a, b) => b.utilisation - a.utilisation),
  );
  const hasCases = $derived(Object.keys(result.cases).length > 1);
  const listed = $derived(
    new Set(
      scenarios.flatMap(({ member }) => (member !== undefined && entry(members, member) ? member : [])),
    ),
  );
  const { areas, modulus, positions } = $derived(asked.uncertainty ?? {});
  const remark = $derived(
    shown.stale
      ? 'Out of date.'
      : listed.size < Object.keys(members).length
        ? 'The most used are listed. Click any other in the view.'
        : 'Choose one to see it.',
  );
</script>

<div class="worst">
  <div class="list">
    <div class="rows">
      <table class="figures compact" aria-label="Worst cases">
        <thead>
          <tr>
            <th>Worst for</th>
            <th>Limit</th>
            {#if hasCases}<th>Case</th>{/if}
            <th class="bar">Utilisation</th>
          </tr>
        </thead>
        <tbody>
          {#each rows as scenario (scenario)}
            {@const isShown = scenario === resultView.view?.scenario}
            <tr class:shown={isShown}>
              <th scope="row">
                <button
                  type="button"
                  class="link"
                  aria-pressed={isShown}
                  onclick={() => worstCase.show(scenario)}
                >
                  {placeWords(scenario)}
                </button>
              </th>
              <td>{LIMIT_WORDS[scenario.limit]}</td>
              {#if hasCases}<td>{scenario.case}</td>{/if}
              <td>
                {#if isAim(scenario, asked)}
                  <span class="muted">The goal</span>
                {:else}
                  <UtilisationBar value={scenario.utilisation} />
                {/if}
              </td>
            </tr>
          {/each}
        </tbody>
      </table>
    </div>
    <div class="foot row">
      <span class="note grow">{remark}</span>
      {#if !areas && !modulus && !positions}<CommandButton
          key="uncertainty.make-cases"
          variant="quiet"
        />{/if}
    </div>
  </div>
  <SamplePlot {saved} />
</div>

<style>
  .worst {
    display: flex;
    height: 100%;
  }
  .list {
    display: flex;
    flex: 0 0 52%;
    flex-direction: column;
    min-width: 0;
    border-right: 1px solid var(--line);
  }
  .rows {
    flex: 1;
    overflow: auto;
  }

  .bar {
    width: 34%;
  }
  .shown {
    background: var(--accent-soft);
  }
  .foot {
    min-height: 31px;
    padding: 2px 6px 2px 12px;
    border-top: 1px solid var(--line);
  }
</style>
