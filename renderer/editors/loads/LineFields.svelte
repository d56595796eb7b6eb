<script lang="ts">
  import { withSpanEnd } from '../../../src/model/edits/loads';
  import type { DistributedLoad as Load } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Field from '../../ui/Field.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { shared, sharedFlag, sharedVector, withComponent } from '../mixed';

  const { loads, change }: { loads: Load[]; change: (changes: (load: Load) => Partial<Load>) => void } =
    $props();

  const { dimension } = $derived(doc.project);
  const varies = $derived(sharedFlag(loads, ({ endForce }) => endForce));
</script>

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
