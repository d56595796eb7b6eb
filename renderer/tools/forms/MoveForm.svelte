<script lang="ts">
  import { move } from '../../../src/model/edits';
  import { selection } from '../../state/selection.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { toVector } from '../../viewport/space';
  import { scene } from '../../viewport/state/scene.svelte';
  import { tools } from '../tools.svelte';
  import { axisVector } from './defaults';
  import EditForm from './EditForm.svelte';

  let offset = $state.raw(axisVector(0, 0));
</script>

<EditForm
  title="Move"
  edit={(project) => move(project, selection, offset)}
  summary={() => 'Or drag an arrow in the view.'}
>
  <VectorField
    label="Move by"
    quantity="length"
    value={tools.dragged ? toVector(tools.dragged, scene.dimension) : offset}
    onchange={(value) => (offset = value)}
  />
</EditForm>
