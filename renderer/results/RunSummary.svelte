<script lang="ts">
  import type { Run } from '../studies/run.svelte';
  import { solver } from '../studies/solver.svelte';
  import Button from '../ui/Button.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { objectiveOf } from '../../src/model/wording/figures';
  import Headline from './Headline.svelte';

  const { run }: { run: Run } = $props();

  const value = $derived(run.history.findLast(({ objective }) => objective !== undefined)?.objective);
  const bound = $derived(run.history.findLast(({ bound }) => bound !== undefined)?.bound);
</script>

<div class="stack">
  <h3 class="row"><Spinner size={14} />{run.state === 'stopping' ? 'Stopping' : 'Solving'}</h3>
  <p class="muted">{run.phase}</p>
  <Headline figure={{ ...objectiveOf(run.study), value }} {bound} boundLabel="Bound so far" />
  {#if run.state === 'stopping'}
    <p class="note">The best design so far is being made safe and checked.</p>
    <Button onclick={() => solver.abandon()}>Discard it and stop now</Button>
  {:else}
    <p class="note">
      These figures are provisional. The design is checked when the method ends or is stopped.
    </p>
  {/if}
</div>

<style>
  div {
    padding: 12px;
    font-variant-numeric: tabular-nums;
  }
  h3 {
    font-size: 14px;
    font-weight: 600;
  }
</style>
