<script lang="ts">
  import { rotate } from '../../../src/model/edits';
  import type { Turn } from '../../../src/model/edits/motion';
  import { selection } from '../../state/selection.svelte';
  import { selectionCentre } from './defaults';
  import EditForm from './EditForm.svelte';
  import TurnFields from './TurnFields.svelte';

  let turn: Turn = $state.raw({ centre: selectionCentre(), angle: Math.PI / 2 });
</script>

<EditForm title="Rotate" edit={(project) => rotate(project, selection, turn)}>
  <TurnFields bind:turn angleLabel="Angle" />
</EditForm>
