<script lang="ts">
  import { mirror } from '../../../src/model/edits';
  import { AXES } from '../../../src/model/schema/basics';
  import { selection } from '../../state/selection.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { scene } from '../../viewport/state/scene.svelte';
  import { drafting } from '../drafting.svelte';
  import CarryField from './CarryField.svelte';
  import { axisOptions, axisVector, describeAdded, selectionBounds } from './defaults';
  import EditForm from './EditForm.svelte';

  let axis = $state(0);
  let typedPlace = $state<number>();
  let keepOriginal = $state(true);

  const place = $derived(typedPlace ?? selectionBounds().max.getComponent(axis));
</script>

<EditForm
  title="Mirror"
  edit={(project) =>
    mirror(
      project,
      selection,
      { point: axisVector(axis, place), normal: axisVector(axis) },
      keepOriginal,
      drafting.carries,
    )}
  summary={keepOriginal ? describeAdded : undefined}
>
  <Segmented
    label="Flip"
    options={axisOptions(scene.dimension)}
    value={axis}
    onchange={(value) => ([axis, typedPlace] = [value, undefined])}
  />
  <QuantityField
    label="About {AXES[axis]} ="
    quantity="length"
    value={place}
    onchange={(value) => (typedPlace = value)}
  />
  <Checkbox label="Keep the original" value={keepOriginal} onchange={(value) => (keepOriginal = value)} />
  {#if keepOriginal}<CarryField />{/if}
</EditForm>
