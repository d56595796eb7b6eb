<script lang="ts">
  import { momentFrom, momentVector } from '../../../src/model/loads/kinds';
  import type { NodalLoad, PointLoad } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { shared, sharedFlag, sharedVector, withComponent } from '../mixed';

  type Load = NodalLoad | PointLoad;
  const { loads, change }: { loads: Load[]; change: (changes: (load: Load) => Partial<Load>) => void } =
    $props();

  const { dimension } = $derived(doc.project);
  const hasMoment = $derived(sharedFlag(loads, ({ moment }) => moment !== undefined));
</script>

<VectorField
  label="Force"
  quantity="force"
  {...sharedVector(loads, ({ force }) => force, dimension)}
  onchange={(entered, axis) => change(({ force }) => ({ force: withComponent(force, entered, axis) }))}
/>
<Checkbox
  label="With a moment"
  value={hasMoment}
  onchange={(isOn) =>
    change(({ moment }) => ({ moment: isOn ? momentFrom(momentVector(moment), dimension) : undefined }))}
/>
{#if hasMoment && dimension === 2}
  <QuantityField
    label="Anticlockwise"
    quantity="moment"
    {...shared(loads, ({ moment }) => momentVector(moment)[2])}
    onchange={(moment) => change(() => ({ moment }))}
  />
{:else if hasMoment}
  <VectorField
    label="Moment"
    quantity="moment"
    {...sharedVector(loads, ({ moment }) => momentVector(moment), 3)}
    onchange={(entered, axis) =>
      change(({ moment }) => ({ moment: withComponent(momentVector(moment), entered, axis) }))}
  />
{/if}
