<script lang="ts">
  import VerdictLabel from '../results/VerdictLabel.svelte';
  import type { Run } from '../studies/run.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';

  const { run }: { run: Run } = $props();
</script>

{#if run.saved}
  <VerdictLabel result={run.saved.result} />
{:else if run.error !== undefined}
  <span class="row"><ToneIcon tone="bad" />{run.error}</span>
{:else if run.state === 'ended' || run.state === 'waiting'}
  <span class="muted">{run.state === 'ended' ? 'Stopped' : 'Waiting'}</span>
{:else}
  <span class="row"><Spinner />{run.state === 'stopping' ? 'Stopping' : 'Solving'}</span>
{/if}
