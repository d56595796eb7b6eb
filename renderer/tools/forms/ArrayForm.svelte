<script lang="ts">
  import { linearArray, polarArray } from '../../../src/model/edits';
  import type { Turn } from '../../../src/model/edits/motion';
  import { selection } from '../../state/selection.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { drafting } from '../drafting.svelte';
  import CarryField from './CarryField.svelte';
  import { axisVector, describeAdded, selectionBounds } from './defaults';
  import EditForm from './EditForm.svelte';
  import TurnFields from './TurnFields.svelte';

  const PATTERNS = [
    { value: 'linear', label: 'Linear' },
    { value: 'polar', label: 'Polar' },
  ];
  const { min, max } = selectionBounds();

  let pattern = $state('linear');
  let copies = $state(3);
  let offset = $state.raw(axisVector(0, max.x - min.x || 5 * drafting.plane.step));
  let turn: Turn = $state.raw({ centre: axisVector(0, 0), angle: Math.PI / 2 });
</script>

<EditForm
  title="Array"
  edit={(project) =>
    pattern === 'linear'
      ? linearArray(project, selection, offset, copies, drafting.carries)
      : polarArray(project, selection, turn, copies, drafting.carries)}
  summary={describeAdded}
>
  <Segmented label="Pattern" options={PATTERNS} value={pattern} onchange={(value) => (pattern = value)} />
  <QuantityField
    label="Copies"
    quantity="ratio"
    integer
    min={1}
    value={copies}
    onchange={(value) => (copies = value)}
  />
  {#if pattern === 'linear'}
    <VectorField label="Spacing" quantity="length" value={offset} onchange={(value) => (offset = value)} />
  {:else}
    <TurnFields bind:turn angleLabel="Step" />
  {/if}
  <CarryField />
</EditForm>
