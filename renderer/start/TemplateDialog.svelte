<script lang="ts">
  import { allNodes } from '../../src/model/nodes';
  import { defaultValues, TEMPLATE_UNITS, type Template } from '../../src/model/templates';
  import { formatCount } from '../../src/model/units';
  import { openProject } from '../files/opening';
  import { preferences } from '../state/preferences.svelte';
  import { DisplayUnits } from '../state/units.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import Thumbnail from './Thumbnail.svelte';

  const { template, onclose }: { template: Template; onclose: () => void } = $props();

  const SYSTEMS = [
    { value: 'SI', label: 'SI' },
    { value: 'US', label: 'US' },
  ] as const;
  const units = new DisplayUnits(() => TEMPLATE_UNITS);

  let values = $derived(defaultValues(template));
  const project = $derived(template.build(values, preferences.newFileUnits));

  function change(key: string, value: number | string): void {
    const changed = { ...values, [key]: value };
    // Values that make no structure throw here, and the field says why.
    template.build(changed, preferences.newFileUnits);
    values = changed;
  }

  function create(): void {
    const opened = { project };
    onclose();
    void openProject(() => opened);
  }
</script>

<Dialog title={template.label} width={820} {onclose} onsubmit={create}>
  <p class="muted">{template.summary}</p>
  <div class="columns">
    <div class="stack">
      {#each template.parameters as parameter (parameter.key)}
        {@const { key, label } = parameter}
        {#if parameter.type === 'choice'}
          <Select
            {label}
            value={values[key]}
            options={parameter.choices}
            onchange={(value) => change(key, value)}
          />
        {:else}
          {@const { quantity, min, max, integer } = parameter}
          <QuantityField
            {label}
            {units}
            {quantity}
            {min}
            {max}
            {integer}
            value={Number(values[key])}
            onchange={(value) => change(key, value)}
          />
        {/if}
      {/each}
      <Segmented
        label="Units"
        value={units.display.system}
        options={SYSTEMS}
        onchange={(system) => (preferences.units = system)}
      />
    </div>
    <figure>
      <Thumbnail {project} />
      <figcaption class="note">
        {formatCount(allNodes(project).length, 'node')}{project.candidates
          ? ', between which the study chooses bars'
          : `, ${formatCount(project.members.length, 'member')}`}
      </figcaption>
    </figure>
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Create</Button>
  {/snippet}
</Dialog>

<style>
  .columns {
    --label-width: 124px;
    display: grid;
    grid-template-columns: 270px 1fr;
    gap: 20px;
    margin-top: 4px;
  }
  figure :global(svg) {
    border-radius: var(--radius-large);
  }
  figcaption {
    margin-top: 6px;
    text-align: center;
  }
</style>
