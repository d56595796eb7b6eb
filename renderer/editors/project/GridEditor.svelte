<script lang="ts">
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import { changeGrid, removeGrid } from '../../../src/model/edits';
  import { gridNodeCount } from '../../../src/model/nodes';
  import type { Grid } from '../../../src/model/schema';
  import { formatCount } from '../../../src/model/units';
  import { subtract } from '../../../src/model/vector';
  import { doc } from '../../state/document.svelte';
  import { units } from '../../state/units.svelte';
  import Button from '../../ui/Button.svelte';
  import Field from '../../ui/Field.svelte';
  import Section from '../../ui/Section.svelte';
  import TextField from '../../ui/TextField.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { enter, renameInspected } from '../editing';
  import BoxFields from '../parts/BoxFields.svelte';
  import Figure from '../parts/Figure.svelte';
  import Heading from '../parts/Heading.svelte';
  import CandidatesSection from './CandidatesSection.svelte';
  import VoidsSection from './VoidsSection.svelte';

  const { grid }: { grid: Grid } = $props();

  const { id, divisions } = $derived(grid);
  const spacing = $derived(
    subtract(grid.max, grid.min).flatMap((side, axis) =>
      divisions[axis] ? units.number(side / divisions[axis], 'length') : [],
    ),
  );

  function scaleDensity(factor: number): void {
    doc.commit('Change grid density', (project) =>
      changeGrid(project, id, { divisions: divisions.map((steps) => Math.ceil(steps * factor)) }),
    );
  }
</script>

<Heading
  icon={Grid3x3}
  title={id}
  detail="Design domain of {formatCount(gridNodeCount(grid), 'grid point')}"
  noun="design domain"
  ondelete={() => doc.commit('Delete design domain', (project) => removeGrid(project, id))}
/>
<Section title="Extent">
  <TextField label="Name" value={id} onchange={(name) => renameInspected('grid', id, name)} />
  <BoxFields
    box={grid}
    onchange={(box) => enter('Resize design domain', (project) => changeGrid(project, id, box))}
  />
</Section>
<Section title="Grid">
  <VectorField
    label="Divisions"
    quantity="ratio"
    integer
    min={0}
    value={divisions}
    onchange={(steps) =>
      enter('Change grid density', (project) => changeGrid(project, id, { divisions: steps }))}
  />
  <Field label="Density">
    <Button disabled={divisions.every((steps) => steps <= 1)} onclick={() => scaleDensity(0.5)}>Halve</Button>
    <Button onclick={() => scaleDensity(2)}>Double</Button>
  </Field>
  {#if spacing.length > 0}<Figure
      label="Spacing"
      value="{spacing.join(' × ')} {units.symbol('length')}"
    />{/if}
  <p class="note">Supports, loads and members stay where they are when the grid changes.</p>
</Section>
<VoidsSection />
<CandidatesSection />
