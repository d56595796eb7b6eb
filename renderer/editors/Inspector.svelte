<!-- @component The editor for whatever is being inspected. With nothing to inspect, it is the project's. -->
<script lang="ts">
  import { doc } from '../state/document.svelte';
  import { selection } from '../state/selection.svelte';
  import { workspace } from '../state/workspace.svelte';
  import MaterialEditor from './library/MaterialEditor.svelte';
  import SectionEditor from './library/SectionEditor.svelte';
  import CombinationEditor from './loads/CombinationEditor.svelte';
  import LoadCaseEditor from './loads/LoadCaseEditor.svelte';
  import CandidatesEditor from './project/CandidatesEditor.svelte';
  import GridEditor from './project/GridEditor.svelte';
  import ProjectEditor from './project/ProjectEditor.svelte';
  import SelectionEditor from './selection/SelectionEditor.svelte';

  const { kind, id } = $derived(workspace.inspected);

  function inspected<Entry extends { id: string }>(wanted: typeof kind, list: Entry[]): Entry | undefined {
    return kind === wanted ? list.find((entry) => entry.id === id) : undefined;
  }

  const material = $derived(inspected('material', doc.project.materials));
  const section = $derived(inspected('section', doc.project.sections));
  const grid = $derived(inspected('grid', doc.project.grids));
  const loadCase = $derived(inspected('loadCase', doc.project.loadCases));
  const combination = $derived(inspected('combination', doc.project.combinations));
</script>

{#key kind}
  <div>
    {#if material}
      <MaterialEditor {material} />
    {:else if section}
      <SectionEditor {section} />
    {:else if grid}
      <GridEditor {grid} />
    {:else if loadCase}
      <LoadCaseEditor {loadCase} />
    {:else if combination}
      <CombinationEditor {combination} />
    {:else if kind === 'candidates'}
      <CandidatesEditor />
    {:else if kind === 'project' || selection.isEmpty}
      <ProjectEditor />
    {:else}
      <SelectionEditor />
    {/if}
  </div>
{/key}

<style>
  div {
    height: 100%;
    overflow-y: auto;
    scroll-padding-top: 56px;
  }
</style>
