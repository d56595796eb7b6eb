<script lang="ts">
  import { AXES } from '../../src/model/schema/basics';
  import { formatCount } from '../../src/model/units';
  import { liveChecks } from '../checks/live.svelte';
  import { batches } from '../explore/batches.svelte';
  import { preferences } from '../state/preferences.svelte';
  import { selection } from '../state/selection.svelte';
  import { units } from '../state/units.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { solver } from '../studies/solver.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import Stopwatch from './Stopwatch.svelte';

  const selected = $derived(
    [
      selection.nodes.size > 0 && formatCount(selection.nodes.size, 'node'),
      selection.members.size > 0 && formatCount(selection.members.size, 'member'),
    ]
      .filter(Boolean)
      .join(' and '),
  );
  const system = $derived(units.display.system);
  const otherSystem = $derived(system === 'SI' ? 'US' : 'SI');
</script>

<footer class="row note">
  <span class="grow truncate" class:hint={workspace.hint}>
    {workspace.hint ?? (selected && `${selected} selected`)}
  </span>
  {#if solver.run}
    <span class="row">
      <Spinner />{solver.run.phase}
      {#key solver.run}<Stopwatch />{/key}
    </span>
  {:else if batches.running}
    <span class="row"><Spinner />{batches.running.ended} of {batches.running.runs.length} solved</span>
  {/if}
  {#if workspace.cursor}
    <span class="row">
      {#each workspace.cursor as value, axis (axis)}<span class="coordinate">
          {AXES[axis]}
          {units.number(value, 'length')}
        </span>{/each}
    </span>
  {/if}
  <button type="button" class="row" onclick={() => workspace.showDock('checks')}>
    <ToneIcon size={12} tone={liveChecks.hasErrors ? 'bad' : liveChecks.count > 0 ? 'warn' : 'good'} />
    {liveChecks.count > 0 ? formatCount(liveChecks.count, 'model problem') : 'No model problems'}
  </button>
  <button type="button" title="Show {otherSystem} units" onclick={() => (preferences.units = otherSystem)}>
    {system}: {units.symbol('length')}, {units.symbol('force')}, {units.symbol('stress')}
  </button>
  <CommandButton small key="window.dock" />
</footer>

<style>
  footer {
    flex: none;
    gap: 6px;
    height: 25px;
    padding: 0 4px 0 14px;
    border-top: 1px solid var(--line);
    background: var(--surface-sunken);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .hint {
    color: var(--text);
  }
  .coordinate {
    min-width: 56px;
  }
  button {
    gap: 4px;
    height: 100%;
    padding: 0 8px;
  }
  button:hover {
    background: var(--hover);
  }
</style>
