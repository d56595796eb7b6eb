<!-- @component Whether uncertain quantities share one allowance (an ellipsoid) or each have their own (a box). -->
<script lang="ts">
  import { optionsOf } from '../../ui/options';
  import Select from '../../ui/Select.svelte';

  type Set = 'box' | 'ellipsoid';
  const { value, onchange }: { value: Set; onchange: (set: Set) => void } = $props();

  const HINTS = {
    box: 'Every one may be at its worst at the same time.',
    ellipsoid: 'The size bounds the root of the sum of their squares.',
  };
</script>

<Select
  label="Together"
  {value}
  options={optionsOf({ box: 'All at once (box)', ellipsoid: 'Shared (ellipsoid)' })}
  hint={HINTS[value]}
  {onchange}
/>
