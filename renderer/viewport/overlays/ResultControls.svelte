<script lang="ts">
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { shown } from '../../state/shown.svelte';
  import { units } from '../../state/units.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import { plainOptions } from '../../ui/options';
  import Select from '../../ui/Select.svelte';
  import type { Reading } from '../results/hover-card';
  import { modeValue } from '../results/paint';
  import { casesFor, isDiagram, shapesOf, VIEW_NAMES } from '../results/views';
  import { resultView } from '../state/result-view.svelte';
  import { scene } from '../state/scene.svelte';

  const { result, view }: Reading = $props();

  /** The slider's stops. */
  const EXAGGERATIONS = [0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2, 3, 5, 10];

  const kinds = $derived(
    resultView.offered.map((kind) => {
      const isNominal = shown.study?.uncertainty && casesFor(result, kind).length > 0;
      return { value: kind, label: VIEW_NAMES[kind] + (isNominal ? ', nominal' : '') };
    }),
  );
  const cases = $derived.by(() => {
    const named = plainOptions(casesFor(result, view.kind));
    return named.length > 1 && view.kind !== 'buckling'
      ? [{ value: undefined, label: 'Envelope' }, ...named]
      : named;
  });
  const modes = $derived(
    shapesOf(result, view).map((_, mode) => ({
      value: mode,
      label: `${mode + 1}: ${modeValue(result, { ...view, mode }, units)}`,
    })),
  );
  const isAnimated = $derived(scene.painting?.animated === true);
</script>

<span class="choice">
  <Select
    bare
    label="Result view"
    options={kinds}
    value={view.kind}
    onchange={(kind) => resultView.show({ kind })}
  />
</span>
{#if cases.length > 0}
  <span class="choice">
    <Select
      bare
      label="Result case"
      options={cases}
      value={view.case}
      onchange={(id) => resultView.show({ case: id })}
    />
  </span>
{/if}
{#if modes.length > 0 && view.kind !== 'mechanism'}
  <span class="choice">
    <Select
      bare
      label="Mode"
      options={modes}
      value={view.mode}
      onchange={(mode) => resultView.show({ mode })}
    />
  </span>
{/if}
{#if isAnimated || view.kind === 'deformed' || view.scenario?.positions || isDiagram(view.kind)}
  <input
    type="range"
    aria-label="Drawing scale"
    title="Drawing scale"
    max={EXAGGERATIONS.length - 1}
    value={EXAGGERATIONS.indexOf(resultView.exaggeration)}
    oninput={(event) => (resultView.exaggeration = EXAGGERATIONS[event.currentTarget.valueAsNumber])}
  />
{/if}
{#if isAnimated}
  <IconButton
    label={resultView.playing ? 'Pause' : 'Animate'}
    icon={resultView.playing ? Pause : Play}
    onclick={() => (resultView.playing = !resultView.playing)}
  />
{/if}

<style>
  input {
    width: 76px;
    margin: 0 4px;
  }
</style>
