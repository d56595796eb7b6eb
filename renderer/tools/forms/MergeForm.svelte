<script lang="ts">
  import { mergeNodes } from '../../../src/model/edits';
  import { roundDown } from '../../../src/model/numbers';
  import type { Project } from '../../../src/model/schema';
  import { formatCount } from '../../../src/model/units';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import { navigation } from '../../viewport/state/navigation.svelte';
  import EditForm from './EditForm.svelte';

  let tolerance = $state(roundDown(2e-4 * navigation.bounds.radius));

  function summary({ nodes }: Project): string {
    const count = doc.project.nodes.length - nodes.length;
    const scope = selection.isEmpty ? 'model' : 'selection';
    return count === 0
      ? `No nodes in the ${scope} are that close.`
      : `Removes ${formatCount(count, 'node')} from the ${scope}.`;
  }
</script>

<EditForm
  title="Merge nodes"
  needs="nothing"
  edit={(project) => mergeNodes(project, tolerance, selection.isEmpty ? undefined : selection)}
  {summary}
>
  <QuantityField
    label="Within"
    quantity="displacement"
    min={0}
    value={tolerance}
    onchange={(value) => (tolerance = value)}
  />
</EditForm>
