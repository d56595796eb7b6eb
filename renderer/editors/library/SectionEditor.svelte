<script lang="ts">
  import Cylinder from '@lucide/svelte/icons/cylinder';
  import { addSection, removeSection, setSection } from '../../../src/model/edits';
  import { patch } from '../../../src/model/edits/lists';
  import type { Section as CrossSection } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import { idOptions, optionsOf } from '../../ui/options';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { addAndInspect, enter, renameInspected } from '../editing';
  import Heading from '../parts/Heading.svelte';
  import Users from '../parts/Users.svelte';
  import { removeInUse } from './remove-in-use';
  import { firstSection } from './section-shapes';
  import { SHAPES } from '../../../src/model/wording/shapes';
  import SectionSketch from './SectionSketch.svelte';

  const { section }: { section: CrossSection } = $props();

  const OPTIONS = optionsOf(SHAPES);
  const LAW = [
    ['c₁', 'area'],
    ['c₂', 'ratio'],
    ['c₃', 'perArea'],
  ] as const;

  const { id } = $derived(section);

  function change(changes: Partial<CrossSection>): void {
    enter('Change section', (project) => setSection(project, patch(section, changes)));
  }
</script>

<Heading
  icon={Cylinder}
  title={id}
  detail={SHAPES[section.shape].label}
  noun="section"
  onduplicate={() => addAndInspect('Duplicate section', 'section', (project) => addSection(project, section))}
  ondelete={() => removeInUse('section', id, removeSection)}
/>
<Section title="Section">
  <TextField label="Name" value={id} onchange={(name) => renameInspected('section', id, name)} />
  <Select
    label="Shape"
    value={section.shape}
    options={OPTIONS}
    onchange={(shape) =>
      doc.commit('Change section', (project) => setSection(project, firstSection(id, shape, project.units)))}
  />
  {#if section.shape === 'rectangle'}
    <QuantityField
      label="Depth / width"
      quantity="ratio"
      above={0}
      value={section.ratio}
      onchange={(ratio) => change({ ratio })}
    />
  {:else if section.shape === 'tube'}
    <QuantityField
      label="Diameter / wall"
      quantity="ratio"
      min={2}
      value={section.ratio}
      onchange={(ratio) => change({ ratio })}
    />
  {:else if section.shape === 'catalogue'}
    {@const own = doc.project.catalogues ?? []}
    {@const entries = (source?: string): { name: string }[] =>
      own.find((each) => each.id === source)?.sections ?? []}
    {#if own.length > 0}
      <Select
        label="Catalogue"
        value={section.catalogue}
        options={[{ value: undefined, label: 'Standard sizes' }, ...idOptions(own)]}
        onchange={(catalogue) => change({ catalogue, name: entries(catalogue).at(0)?.name ?? 'CHS 114.3x5' })}
      />
    {/if}
    {#if section.catalogue === undefined}
      <TextField
        label="Designation"
        value={section.name}
        onchange={(name) => change({ name: name.trim() })}
      />
    {:else}
      <Select
        label="Designation"
        value={section.name}
        options={entries(section.catalogue).map(({ name }) => ({ value: name, label: name }))}
        onchange={(name) => change({ name })}
      />
    {/if}
  {:else if section.shape === 'fixed'}
    <QuantityField
      label="Iz"
      quantity="inertia"
      above={0}
      value={section.Iz}
      onchange={(Iz) => change({ Iz })}
    />
    {#each ['Iy', 'J'] as const as key (key)}
      {@const set = (value?: number): void => change({ [key]: value })}
      <QuantityField
        label={key}
        quantity="inertia"
        above={0}
        placeholder="For beams in 3D"
        value={section[key]}
        onchange={set}
        onclear={set}
      />
    {/each}
  {:else if section.shape === 'law'}
    {@const { inertia } = section}
    {#each LAW as [label, quantity], index (label)}
      <QuantityField
        {label}
        {quantity}
        min={0}
        value={inertia[index]}
        onchange={(factor) => change({ inertia: inertia.with(index, factor) as typeof inertia })}
      />
    {/each}
  {/if}
  <SectionSketch {section} />
  <p class="note">{SHAPES[section.shape].summary}</p>
</Section>
<Users field="section" {id} />
