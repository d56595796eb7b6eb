<script lang="ts">
  import type { Turn } from '../../../src/model/edits/motion';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { scene } from '../../viewport/state/scene.svelte';
  import { axisOptions, axisVector } from './defaults';

  let { turn = $bindable(), angleLabel }: { turn: Turn; angleLabel: string } = $props();
</script>

<QuantityField
  label={angleLabel}
  quantity="angle"
  value={turn.angle}
  onchange={(angle) => (turn = { ...turn, angle })}
/>
{#if scene.dimension === 3}
  <Segmented
    label="About"
    options={axisOptions(3)}
    value={turn.axis?.indexOf(1) ?? 2}
    onchange={(axis) => (turn = { ...turn, axis: axisVector(axis) })}
  />
{/if}
<VectorField
  label="Centre"
  quantity="length"
  value={turn.centre}
  onchange={(centre) => (turn = { ...turn, centre })}
/>
