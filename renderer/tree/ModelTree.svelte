<script lang="ts">
  import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import Cylinder from '@lucide/svelte/icons/cylinder';
  import FileText from '@lucide/svelte/icons/file-text';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import Layers from '@lucide/svelte/icons/layers';
  import Sigma from '@lucide/svelte/icons/sigma';
  import Slash from '@lucide/svelte/icons/slash';
  import Triangle from '@lucide/svelte/icons/triangle';
  import Waypoints from '@lucide/svelte/icons/waypoints';
  import { allNodes } from '../../src/model/nodes';
  import { doc } from '../state/document.svelte';
  import { selection, type Picked } from '../state/selection.svelte';
  import { shown } from '../state/shown.svelte';
  import { workspace, type Inspected } from '../state/workspace.svelte';
  import type { Icon } from '../ui/icon';
  import FoldedRows from './FoldedRows.svelte';
  import StudyRows from './StudyRows.svelte';
  import TreeGroup from './TreeGroup.svelte';
  import TreeRow from './TreeRow.svelte';

  const { project } = $derived(doc);
  const sections = $derived(
    project.sections.toSorted((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true })),
  );

  const count = ({ length }: readonly unknown[]): string => length.toLocaleString('en');

  function pick(picked: Picked): void {
    shown.hide();
    selection.select(picked);
  }

  function inspect(inspected: Inspected): void {
    if (['loadCase', 'grid', 'candidates'].includes(inspected.kind)) shown.hide();
    workspace.inspect(inspected);
  }
</script>

{#snippet row(kind: Inspected['kind'], id: string | undefined, label: string, icon: Icon, detail?: string)}
  <TreeRow
    {label}
    {icon}
    {detail}
    active={kind === 'loadCase' && id === workspace.loadCase}
    current={workspace.inspected.kind === kind && workspace.inspected.id === id}
    onclick={() => inspect({ kind, id })}
  />
{/snippet}

<nav aria-label="Model tree">
  <TreeGroup title="Model">
    {@render row('project', undefined, project.name, FileText, `${project.dimension}D`)}
    <TreeRow
      label="Nodes"
      icon={CircleDot}
      detail={count(allNodes(project))}
      onclick={() => pick({ nodes: allNodes(project).map(({ id }) => id) })}
    />
    <TreeRow
      label="Members"
      icon={Slash}
      detail={count(project.members)}
      onclick={() => pick({ members: project.members.map(({ id }) => id) })}
    />
    <TreeRow
      label="Supports"
      icon={Triangle}
      detail={count(project.supports)}
      onclick={() => pick({ nodes: project.supports.map(({ node }) => node) })}
    />
  </TreeGroup>
  <TreeGroup title="Design domain" add="model.add-grid">
    {#each project.grids as { id, divisions } (id)}{@render row(
        'grid',
        id,
        `Grid ${id}`,
        Grid3x3,
        divisions.join(' × '),
      )}{/each}
    {#if project.candidates || project.grids.length > 0}{@render row(
        'candidates',
        undefined,
        'Candidate bars',
        Waypoints,
        project.candidates ? undefined : 'Off',
      )}{/if}
  </TreeGroup>
  <TreeGroup title="Materials" add="model.add-material">
    {#each project.materials as { id } (id)}{@render row('material', id, id, Layers)}{/each}
  </TreeGroup>
  <TreeGroup title="Sections" add="model.add-section">
    <FoldedRows items={sections} keep={workspace.inspected.id}>
      {#snippet children({ id })}{@render row('section', id, id, Cylinder)}{/snippet}
    </FoldedRows>
  </TreeGroup>
  <TreeGroup title="Load cases" add="model.add-load-case">
    <FoldedRows items={project.loadCases} keep={workspace.loadCase}>
      {#snippet children({ id })}{@render row('loadCase', id, id, ArrowDownToLine)}{/snippet}
    </FoldedRows>
  </TreeGroup>
  <TreeGroup title="Combinations" add="model.add-combination">
    <FoldedRows items={project.combinations} keep={workspace.inspected.id}>
      {#snippet children({ id })}{@render row('combination', id, id, Sigma)}{/snippet}
    </FoldedRows>
  </TreeGroup>
  <hr />
  <TreeGroup title="Studies" add="study.add">
    {#each project.studies as study (study.id)}<StudyRows {study} />{/each}
  </TreeGroup>
</nav>

<style>
  nav {
    height: 100%;
    padding: 4px 6px;
    overflow-y: auto;
  }
  hr {
    margin: 6px -6px;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
