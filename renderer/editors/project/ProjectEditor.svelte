<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { changeUnits } from '../../../src/model/edits';
  import { patch } from '../../../src/model/edits/lists';
  import { boundsOf } from '../../../src/model/geometry/bounds';
  import { refuse } from '../../../src/model/input-error';
  import { allNodes } from '../../../src/model/nodes';
  import type { Units } from '../../../src/model/schema';
  import { FORCE_UNITS, LENGTH_UNITS } from '../../../src/model/schema/basics';
  import { formatCount } from '../../../src/model/units';
  import { subtract } from '../../../src/model/vector';
  import { doc } from '../../state/document.svelte';
  import { units } from '../../state/units.svelte';
  import { workspace } from '../../state/workspace.svelte';
  import CommandButton from '../../ui/CommandButton.svelte';
  import Field from '../../ui/Field.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { plainOptions } from '../../ui/options';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { enter } from '../editing';
  import Figure from '../parts/Figure.svelte';
  import Heading from '../parts/Heading.svelte';
  import GroupsSection from './GroupsSection.svelte';

  const { project } = $derived(doc);
  const nodes = $derived(allNodes(project));
  const bounds = $derived(boundsOf(nodes));

  function setName(text: string): void {
    enter('Rename project', (present) =>
      patch(present, { name: text.trim() || refuse('A name cannot be empty') }),
    );
  }

  function setUnits(changes: Partial<Units>): void {
    doc.commit('Change units of the file', (present) =>
      changeUnits(present, { ...present.units, ...changes }),
    );
  }
</script>

<Heading
  icon={FileText}
  title={project.name}
  detail="{project.dimension}D · {formatCount(nodes.length, 'node')} · {formatCount(
    project.members.length,
    'member',
  )}"
/>
{#if workspace.inspected.kind !== 'project'}
  <div class="prompt">
    <Notice>Select nodes or members to give them supports, loads, materials and sizes.</Notice>
  </div>
{/if}
<Section title="Project">
  <TextField label="Project name" value={project.name} onchange={setName} />
  <Field label="Dimensions">
    <span class="dimension grow">{project.dimension}D</span>
    {#if project.dimension === 2}<CommandButton key="model.to-space" variant="plain" />{/if}
  </Field>
  {#if bounds}
    <Figure
      label="Overall size"
      value="{subtract(bounds.max, bounds.min)
        .map((side) => units.number(side, 'length'))
        .join(' × ')} {units.symbol('length')}"
    />
  {/if}
  <textarea
    class="control"
    aria-label="Notes"
    placeholder="Notes: the brief, assumptions, sources"
    value={project.notes ?? ''}
    onchange={({ currentTarget: { value } }) =>
      doc.commit('Edit notes', (present) => patch(present, { notes: value || undefined }))}></textarea>
</Section>
<Section title="Units of the file" summary="{project.units.length}, {project.units.force}">
  <Select
    label="Length"
    value={project.units.length}
    options={plainOptions(LENGTH_UNITS)}
    onchange={(length) => setUnits({ length })}
  />
  <Select
    label="Force"
    value={project.units.force}
    options={plainOptions(FORCE_UNITS)}
    onchange={(force) => setUnits({ force })}
  />
  <p class="note">
    The file and its exports are written in these. A change converts every number, so the structure stays the
    same.
  </p>
</Section>
<GroupsSection />

<style>
  .prompt {
    padding: 10px 12px 2px;
  }
  .dimension {
    padding-left: 8px;
  }
  textarea {
    height: auto;
    min-height: 76px;
    max-height: 280px;
    padding: 5px 7px;
    resize: none;
    field-sizing: content;
  }
</style>
