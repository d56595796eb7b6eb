<script lang="ts">
  import { cornersFrom, cornersText } from '../../../src/model/edits/loads';
  import { InputError } from '../../../src/model/input-error';
  import type { AreaLoad as Load } from '../../../src/model/schema';
  import { panelArea } from '../../../src/model/loads/share-area-load';
  import { norm } from '../../../src/model/vector';
  import { doc } from '../../state/document.svelte';
  import { units } from '../../state/units.svelte';
  import TextField from '../../ui/TextField.svelte';
  import VectorField from '../../ui/VectorField.svelte';

  const { load, change }: { load: Load; change: (changes: () => Partial<Load>) => void } = $props();

  const total = $derived.by(() => {
    try {
      const area = panelArea(doc.project, load);
      return `${units.format(area * norm(load.force), 'force')} on ${units.format(area, 'panelArea')}, shared among the nodes on the panel.`;
    } catch (error) {
      if (error instanceof InputError) return `Cannot be shared out: ${error.problems[0].cause}.`;
      throw error;
    }
  });
</script>

<VectorField
  label="Force per area"
  quantity="pressure"
  value={load.force}
  onchange={(force) => change(() => ({ force }))}
/>
<TextField
  label="Corners"
  value={cornersText(load.corners)}
  hint={total}
  onchange={(text) => change(() => ({ corners: cornersFrom(text) }))}
/>
