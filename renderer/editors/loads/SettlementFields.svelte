<script lang="ts">
  import { patch } from '../../../src/model/edits/lists';
  import { supportsByNode } from '../../../src/model/edits/supports';
  import { freedomsOf, isRotation } from '../../../src/model/freedoms';
  import type { Settlement as Load } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import { shared } from '../mixed';

  const { loads, change }: { loads: Load[]; change: (changes: (load: Load) => Partial<Load>) => void } =
    $props();

  const supports = $derived(supportsByNode(doc.project));
  const freedoms = $derived(
    freedomsOf(doc.project.dimension).filter((freedom) =>
      loads.some(
        ({ node, displacement }) => displacement[freedom] || supports.get(node)?.fix.includes(freedom),
      ),
    ),
  );
</script>

{#each freedoms as freedom (freedom)}
  {@const set = (value?: number): void =>
    change(({ displacement }) => ({ displacement: patch(displacement, { [freedom]: value }) }))}
  <QuantityField
    label="{isRotation(freedom) ? 'Turns about' : 'Moves along'} {freedom.at(-1)}"
    quantity={isRotation(freedom) ? 'rotation' : 'displacement'}
    {...shared(loads, ({ displacement }) => displacement[freedom], '0')}
    onchange={set}
    onclear={set}
  />
{/each}
