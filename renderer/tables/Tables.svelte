<script lang="ts" module>
  const NAMES = {
    nodes: 'Nodes',
    members: 'Members',
    supports: 'Supports',
    loads: 'Loads',
    results: 'Results',
  };
  const RESULTS = { forces: 'Member forces', displacements: 'Displacements', reactions: 'Reactions' };

  // Kept while the bottom panel shows something else.
  const choice = $state<{
    name: keyof typeof NAMES;
    loads?: LoadKind;
    results: keyof typeof RESULTS;
    resultCase?: string;
  }>({
    name: 'nodes',
    results: 'forces',
  });
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { type LoadKind, loadsOf } from '../../src/model/loads/kinds';
  import { allNodes } from '../../src/model/nodes';
  import { formatCount } from '../../src/model/units';
  import { LOAD_WORDS, OFFERED_LOADS } from '../editors/loads/offered';
  import { doc } from '../state/document.svelte';
  import { shown } from '../state/shown.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { idOptions, optionsOf, plainOptions } from '../ui/options';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import type { Sheet } from './sheet';
  import { loadSheet } from './sheets/loads';
  import { memberSheet } from './sheets/members';
  import { nodeSheet } from './sheets/nodes';
  import { forceSheet, nodeResultSheet } from './sheets/results';
  import { supportSheet } from './sheets/supports';
  import { Table } from './table.svelte';
  import TableView from './TableView.svelte';

  const result = $derived(shown.current?.result);
  const name = $derived(choice.name === 'results' && !result ? 'members' : choice.name);
  const cases = $derived(Object.keys(result?.cases ?? {}));
  const resultCase = $derived(cases.find((id) => id === choice.resultCase) ?? cases.at(0));
  const loadCase = $derived(doc.project.loadCases.find(({ id }) => id === workspace.loadCase));
  const countOf = (kind: LoadKind): number => (loadCase ? loadsOf(loadCase, kind).length : 0);
  const loadKind = $derived.by(() => {
    void [workspace.loadCase, name];
    return choice.loads ?? untrack(() => OFFERED_LOADS.find(countOf)) ?? 'nodal';
  });
  const label = $derived(
    name === 'loads'
      ? `${LOAD_WORDS[loadKind]}s`
      : name === 'results'
        ? RESULTS[choice.results]
        : NAMES[name],
  );
  const identity = $derived(name === 'loads' ? `${label} in ${workspace.loadCase}` : label);

  function sheet(): Sheet {
    if (name === 'results' && result) {
      const response = resultCase === undefined ? undefined : result.cases[resultCase];
      return choice.results === 'forces'
        ? forceSheet(result, response)
        : nodeResultSheet(choice.results, result, response);
    }
    if (name === 'loads')
      return loadSheet(doc.project, workspace.loadCase, loadKind, LOAD_WORDS[loadKind].toLowerCase());
    return (name === 'nodes' ? nodeSheet : name === 'supports' ? supportSheet : memberSheet)(doc.project);
  }

  const table = $derived.by(() => (void identity, new Table(sheet)));

  const remark = $derived.by(() => {
    if (name === 'results' && shown.stale) return 'The model has changed since this result was found.';
    if (name === 'results' && table.sheet.rows.length === 0)
      return `This result has no ${label.toLowerCase()}.`;
    if (name === 'results' && shown.study?.uncertainty)
      return choice.results === 'forces' && result?.worstCases
        ? 'Only “Worst case” allows for the uncertainty. The other columns are nominal.'
        : 'Nominal values, without the uncertainty.';
    const onGrids = name === 'nodes' ? allNodes(doc.project).length - doc.project.nodes.length : 0;
    return onGrids > 0
      ? `Not listed: ${formatCount(onGrids, 'grid node')}, which the design domain places.`
      : undefined;
  });
</script>

<TableView {table} {label} {remark}>
  <div class="control-box">
    <Segmented
      bare
      label="Table"
      value={name}
      options={optionsOf(NAMES).filter(({ value }) => result || value !== 'results')}
      onchange={(chosen) => (choice.name = chosen)}
    />
  </div>
  {#if name === 'loads'}
    <div class="control-box menu-box">
      <Select
        bare
        label="Kind of load"
        value={loadKind}
        options={OFFERED_LOADS.map((kind) => ({
          value: kind,
          label: `${LOAD_WORDS[kind]}s${countOf(kind) ? ` (${countOf(kind)})` : ''}`,
        }))}
        onchange={(kind) => (choice.loads = kind)}
      />
      {#if loadCase}
        <Select
          bare
          label="Load case of the table"
          value={loadCase.id}
          options={idOptions(doc.project.loadCases)}
          onchange={(id) => (workspace.loadCase = id)}
        />
      {/if}
    </div>
  {:else if name === 'results'}
    <div class="control-box menu-box">
      <Select
        bare
        label="Kind of result"
        value={choice.results}
        options={optionsOf(RESULTS)}
        onchange={(kind) => (choice.results = kind)}
      />
      {#if cases.length > 0}
        <Select
          bare
          label="Case of the table"
          value={resultCase}
          options={plainOptions(cases)}
          onchange={(id) => (choice.resultCase = id)}
        />
      {/if}
    </div>
  {/if}
</TableView>

<style>
  .control-box {
    display: flex;
    flex: none;
    gap: 6px;
  }
  .menu-box {
    flex: 0 1 auto;
    min-width: 0;
    max-width: 340px;
  }
</style>
