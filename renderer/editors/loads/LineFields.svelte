<script lang="ts">
  import { withSpanEnd } from '../../../src/model/edits/loads';
  import {
    lineLoadOf,
    memberAxes,
    sizeOnBasis,
    type LineLoadBasis,
  } from '../../../src/model/loads/line-load-basis';
  import type { DistributedLoad as Load } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Field from '../../ui/Field.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { shared, sharedFlag, sharedVector, withComponent } from '../mixed';

  const { loads, change }: { loads: Load[]; change: (changes: (load: Load) => Partial<Load>) => void } =
    $props();

  const BASES = [
    { value: undefined, label: 'In global axes' },
    { value: 'plan', label: 'On plan (snow)' },
    { value: 'across', label: 'Across it (wind)' },
  ] as const;
  const SIZES = {
    plan: { label: 'Downwards', note: 'Per horizontal length.' },
    across: { label: 'Pressure', note: 'On the upper face, or along +x on a post; suction is negative.' },
  };

  let basis = $state<LineLoadBasis>();

  const { dimension } = $derived(doc.project);
  const varies = $derived(sharedFlag(loads, ({ endForce }) => endForce));
</script>

<Select label="Given" value={basis} options={BASES} onchange={(chosen) => (basis = chosen)} />
{#if basis}
  {@const on = basis}
  {@const axisOf = memberAxes(doc.project)}
  <QuantityField
    label={SIZES[on].label}
    quantity="lineLoad"
    {...shared(
      loads,
      ({ member, force, endForce }) => (endForce ? undefined : sizeOnBasis(on, axisOf(member), force)),
      'Acts otherwise',
    )}
    onchange={(size) =>
      change(({ member }) => ({ force: lineLoadOf(on, axisOf(member), size), endForce: undefined }))}
  />
  <p class="note">{SIZES[on].note} It is kept in global axes, so enter it again if the slope changes.</p>
{:else}
  <VectorField
    label={varies ? 'At its start' : 'Force per length'}
    quantity="lineLoad"
    {...sharedVector(loads, ({ force }) => force, dimension)}
    onchange={(entered, axis) => change(({ force }) => ({ force: withComponent(force, entered, axis) }))}
  />
  <Checkbox
    label="Varies along the member"
    value={varies}
    onchange={(isOn) => change(({ force, endForce = force }) => ({ endForce: isOn ? endForce : undefined }))}
  />
  {#if varies}
    <VectorField
      label="At its end"
      quantity="lineLoad"
      {...sharedVector(loads, ({ force, endForce }) => endForce ?? force, dimension)}
      onchange={(entered, axis) =>
        change(({ force, endForce = force }) => ({ endForce: withComponent(endForce, entered, axis) }))}
    />
  {/if}
{/if}
<Field label="Loaded part">
  {#each [0, 1] as const as end (end)}
    {#if end === 1}<span class="muted">to</span>{/if}
    <QuantityField
      bare
      label={end === 0 ? 'Loaded from' : 'Loaded to'}
      quantity="percent"
      min={0}
      max={1}
      {...shared(loads, ({ span }) => span?.[end] ?? end)}
      onchange={(at) => change((load) => withSpanEnd(load, end, at))}
    />
  {/each}
</Field>
