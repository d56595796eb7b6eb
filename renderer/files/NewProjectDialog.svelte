<script lang="ts">
  import { emptyProject } from '../../src/model/empty-project';
  import { FORCE_UNITS, LENGTH_UNITS } from '../../src/model/schema/basics';
  import { preferences } from '../state/preferences.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { plainOptions } from '../ui/options';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { openProject } from './opening';

  const { onclose }: { onclose: () => void } = $props();

  let name = $state('Untitled');
  let dimension = $state<2 | 3>(3);
  let units = $state.raw(preferences.newFileUnits);

  function create(): void {
    const project = { ...emptyProject(dimension, units), name };
    onclose();
    void openProject(() => ({ project }));
  }
</script>

<Dialog title="New project" {onclose} onsubmit={create}>
  <TextField label="Name" value={name} onchange={(text) => (name = text.trim() || name)} />
  <Segmented
    label="Structure"
    value={dimension}
    options={[
      { value: 2, label: 'Plane (2D)' },
      { value: 3, label: 'Space (3D)' },
    ] as const}
    onchange={(chosen) => (dimension = chosen)}
  />
  <Select
    label="Length unit"
    value={units.length}
    options={plainOptions(LENGTH_UNITS)}
    onchange={(length) => (units = { ...units, length })}
  />
  <Select
    label="Force unit"
    value={units.force}
    options={plainOptions(FORCE_UNITS)}
    hint="These are the units of the file. Any field also takes others, such as 2500 mm or 12'6&quot;."
    onchange={(force) => (units = { ...units, force })}
  />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Create</Button>
  {/snippet}
</Dialog>
