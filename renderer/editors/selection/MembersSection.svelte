<script lang="ts">
  import { rename } from '../../../src/model/edits';
  import { withRelease } from '../../../src/model/edits/properties';
  import type { Member } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import { idOptions } from '../../ui/options';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { enter, sectionOptions } from '../editing';
  import { describeSize } from '../library/section-shapes';
  import { shared, sharedFlag } from '../mixed';
  import Figure from '../parts/Figure.svelte';
  import Freedoms from '../parts/Freedoms.svelte';
  import { changeSelected } from './change-selected';

  const { members }: { members: Member[] } = $props();

  const TYPES = [
    { value: 'bar', label: 'Pinned bar' },
    { value: 'beam', label: 'Beam' },
  ] as const;
  const ENDS = [
    ['from', 'Start released in'],
    ['to', 'End released in'],
  ] as const;

  const type = $derived(shared(members, (member) => member.type ?? 'bar').value);
  const sectionId = $derived(shared(members, (member) => member.section ?? null));
  const section = $derived(doc.project.sections.find(({ id }) => id === sectionId.value));
  const area = $derived(shared(members, (member) => member.area, 'Not sized'));
  const size = $derived(
    sectionId.value !== undefined && area.value ? describeSize(section, area.value) : undefined,
  );

  function setName(text: string): void {
    const [{ id }, name] = [members[0], text.trim()];
    const nodes = selection.nodes;
    enter(`Rename ${id}`, (project) => rename(project, 'member', id, name));
    selection.select({ nodes, members: [name] });
  }
</script>

<Section title={members.length === 1 ? 'Member' : 'Members'}>
  {#if members.length === 1}<TextField label="Member name" value={members[0].id} onchange={setName} />{/if}
  <Segmented
    label="Type"
    value={type}
    options={TYPES}
    onchange={(chosen) => changeSelected('Set member type', { type: chosen === 'bar' ? undefined : chosen })}
  />
  <Select
    label="Material"
    {...shared(members, ({ material }) => material)}
    options={idOptions(doc.project.materials)}
    onchange={(material) => changeSelected('Set material', { material })}
  />
  <Select
    label="Section"
    {...sectionId}
    options={sectionOptions(doc.project)}
    onchange={(id) => changeSelected('Set section', { section: id ?? undefined })}
  />
  {#if section?.shape === 'catalogue'}
    <Figure label="Size" value={section.name} />
  {:else}
    <QuantityField
      label="Area"
      quantity="area"
      min={0}
      {...area}
      onchange={(value) => changeSelected('Set area', { area: value })}
      onclear={() => changeSelected('Clear area', { area: undefined })}
    />
    {#if size}<Figure label="Size" value={size} />{/if}
  {/if}
  <TextField
    label="Group"
    {...shared(members, ({ group }) => group, 'None')}
    onchange={(name) => changeSelected('Set group', { group: name.trim() || undefined })}
  />
  {#if type === 'beam'}
    {#each ENDS as [end, label] (end)}
      <Freedoms
        {label}
        value={(freedom) => sharedFlag(members, ({ releases }) => releases?.[end]?.includes(freedom))}
        onchange={(freedom, isOn) =>
          changeSelected('Set release', (member) => withRelease(member, end, freedom, isOn))}
      />
    {/each}
  {/if}
</Section>
