<script lang="ts">
  import ChartLine from '@lucide/svelte/icons/chart-line';
  import { shown } from '../state/shown.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { planner } from '../studies/planner.svelte';
  import { solver } from '../studies/solver.svelte';
  import Button from '../ui/Button.svelte';
  import CommandButton from '../ui/CommandButton.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Notice from '../ui/Notice.svelte';
  import { keepTrial } from './actions';
  import ResultSummary from './ResultSummary.svelte';
  import RunSummary from './RunSummary.svelte';

  const { current } = $derived(shown);
  const { study } = $derived(workspace);
  planner.follow();
</script>

{#if solver.run && solver.run.study.id === study?.id}
  <RunSummary run={solver.run} />
{:else if current && study}
  <div class="panel">
    {#if shown.stale}
      <div class="banner">
        <Notice tone="warn">
          <b>Out of date.</b> The model or the study has changed since. Solve it again.
        </Notice>
      </div>
    {:else if !shown.isKept}
      <div class="banner">
        <Notice>
          <div class="row">
            <span class="grow"><b>{current.label}.</b> Not kept with the project yet.</span>
            <Button onclick={() => keepTrial(current, study)}>Keep</Button>
          </div>
        </Notice>
      </div>
    {/if}
    <div class="summary"><ResultSummary saved={current} /></div>
    <div class="actions row">
      {#if current.asked.goal !== 'analyse'}
        <div class="next"><CommandButton key="result.buildable" variant="plain" /></div>
        <CommandButton key="result.use" variant="plain" />
      {/if}
      <span class="grow"></span>
      <CommandButton key="result.compare" />
      <CommandButton key="result.delete" />
    </div>
  </div>
{:else}
  <EmptyState
    icon={ChartLine}
    title="No result yet"
    message="Press Solve to answer the study. Its result and its check will stand here."
  />
{/if}

<style>
  .panel {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .banner {
    padding: 8px 8px 0;
  }
  b {
    font-weight: 600;
  }
  .summary {
    flex: 1;
    overflow-y: auto;
  }
  .next {
    display: grid;
    flex: 0 0 100%;
    padding: 2px 4px 4px 0;
  }
  .actions {
    flex-wrap: wrap;
    gap: 2px;
    padding: 6px 8px 6px 12px;
    border-top: 1px solid var(--line);
    background: var(--surface-sunken);
  }
</style>
