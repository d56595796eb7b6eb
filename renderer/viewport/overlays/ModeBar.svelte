<!-- @component The switch between model and result, and what there is to choose in each. -->
<script lang="ts">
  import { casesOf } from '../../../src/model/edits/cases';
  import { doc } from '../../state/document.svelte';
  import { shown } from '../../state/shown.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import { idOptions } from '../../ui/options';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import { resultView } from '../state/result-view.svelte';
  import { scene } from '../state/scene.svelte';
  import ResultControls from './ResultControls.svelte';

  const MODES = [
    { value: 'model', label: 'Model' },
    { value: 'result', label: 'Result' },
  ];

  const hasResult = $derived(resultView.offered.length > 0);
  const cases = $derived(idOptions(casesOf(doc.project)));
  const loadCase = $derived(scene.loadCases.at(0));
  const hasCases = $derived(scene.mode === 'model' && cases.length > 0);

  function chooseMode(mode: string): void {
    if (mode === 'result') return shown.show();
    shown.mechanism = undefined;
    shown.hide();
  }

  function chooseCase(id: string): void {
    if (doc.project.combinations.some((combination) => combination.id === id))
      workspace.inspect({ kind: 'combination', id });
    else if (['combination', 'loadCase'].includes(workspace.inspected.kind))
      workspace.inspect({ kind: 'loadCase', id });
    else workspace.loadCase = id;
  }
</script>

{#if scene.mode !== 'live' && (hasResult || hasCases)}
  <div class="floating bar" role="group" aria-label="What is shown">
    {#if hasResult}<Segmented
        bare
        label="Show"
        options={MODES}
        value={scene.mode}
        onchange={chooseMode}
      />{/if}
    {#if scene.reading}
      <ResultControls {...scene.reading} />
    {:else if hasCases}
      <span class="muted">Loads</span>
      <span class="choice">
        <Select bare label="Loads shown" options={cases} value={loadCase?.id} onchange={chooseCase} />
      </span>
      {#if loadCase?.selfWeight}<span class="muted">with self-weight</span>{/if}
    {/if}
  </div>
{/if}

<style>
  .muted {
    padding: 0 2px 0 6px;
  }
  .muted:last-child {
    padding: 0 6px 0 2px;
  }
  .bar :global(.choice) {
    display: flex;
    max-width: 190px;
  }
</style>
