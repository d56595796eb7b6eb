<script lang="ts">
  import { divide } from '../../../src/model/edits';
  import { selection } from '../../state/selection.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import { describeAdded } from './defaults';
  import EditForm from './EditForm.svelte';

  let pieces = $state(2);
</script>

<EditForm
  title="Divide"
  needs="members"
  edit={(project) => divide(project, selection, pieces)}
  summary={describeAdded}
>
  <QuantityField
    label="Pieces"
    quantity="ratio"
    integer
    min={2}
    value={pieces}
    onchange={(value) => (pieces = value)}
  />
</EditForm>
