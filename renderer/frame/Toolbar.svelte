<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { commands } from '../commands/registry';
  import logo from '../logo.svg';
  import { doc } from '../state/document.svelte';
  import { hostInfo } from '../state/host-info.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { solver } from '../studies/solver.svelte';
  import { batches } from '../explore/batches.svelte';
  import { studyName } from '../../src/model/wording/study';
  import CommandButton from '../ui/CommandButton.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Select from '../ui/Select.svelte';
  import MenuBar from './MenuBar.svelte';

  const GROUPS = [
    ['file.close', 'file.open', 'file.save'],
    ['edit.undo', 'edit.redo'],
  ];

  const studies = $derived(
    doc.project.studies.map((study) => ({ value: study.id, label: studyName(study) })),
  );
</script>

<header class="row">
  {#if !hostInfo.startup?.desktop}
    <img src={logo} alt="" width="20" height="20" />
    <MenuBar />
  {/if}
  {#if workspace.screen === 'model'}
    {#each GROUPS as keys (keys)}
      <div class="group row">
        {#each keys as key (key)}<CommandButton {key} />{/each}
      </div>
    {/each}
    <div class="title row grow" title={doc.file && `${doc.file.folder}`}>
      <h1 class="truncate">{doc.name}</h1>
      {#if doc.modified}<span class="note">Unsaved changes</span>{/if}
    </div>
    <IconButton label="Find a command" icon={Search} onclick={() => commands.run('help.palette')} />
    <CommandButton key="file.export" variant="quiet" />
    <div class="solve row">
      <Select
        bare
        label="Study"
        value={workspace.studyId}
        placeholder="No study"
        options={studies}
        onchange={(id) => (workspace.studyId = id)}
      />
      {#if solver.run || batches.busy}
        <CommandButton key="study.stop" variant="plain" />
      {:else}
        <CommandButton key="study.solve" variant="primary" />
      {/if}
    </div>
  {/if}
</header>

<style>
  header {
    flex: none;
    gap: 4px;
    height: 40px;
    padding: 0 10px;
    border-bottom: 1px solid var(--line);
  }
  img {
    margin: 0 4px 0 1px;
  }
  .group {
    position: relative;
    flex: none;
    gap: 0;
  }
  .group:not(:first-child) {
    padding-left: 5px;
  }
  .group:not(:first-child)::before {
    content: '';
    position: absolute;
    inset: 5px auto 5px 0;
    border-left: 1px solid var(--line);
  }
  .title {
    align-items: baseline;
    justify-content: center;
    gap: 8px;
    padding: 0 8px;
    white-space: nowrap;
  }
  h1 {
    font-weight: 500;
  }
  .solve {
    flex: 0 1 288px;
    margin-left: 8px;
  }
  .solve :global(button) {
    width: 80px;
  }
</style>
