<script lang="ts">
  import type { Box } from '../../../src/model/schema';
  import { tidy } from '../../../src/model/units';
  import { add, subtract } from '../../../src/model/vector';
  import VectorField from '../../ui/VectorField.svelte';

  const { box, onchange }: { box: Box; onchange: (box: Box) => void } = $props();

  const size = $derived(subtract(box.max, box.min));
</script>

<VectorField
  label="Corner"
  quantity="length"
  value={box.min}
  onchange={(min) => onchange({ min, max: add(min, size).map(tidy) })}
/>
<VectorField
  label="Size"
  quantity="length"
  min={0}
  value={size}
  onchange={(sides) => onchange({ min: box.min, max: add(box.min, sides).map(tidy) })}
/>
