<script lang="ts">
  import { doc } from '../state/document.svelte';
  import { selection } from '../state/selection.svelte';
  import { shown } from '../state/shown.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import { liveChecks } from './live.svelte';

  function reveal(culprits: Parameters<typeof selection.reveal>[0]): void {
    shown.hide();
    selection.reveal(culprits);
  }

  function toggleMotion(): void {
    if (!shown.mechanism) shown.hide();
    shown.mechanism = shown.mechanism ? undefined : liveChecks.unstable?.mechanism;
  }
</script>

<ul aria-label="Model checks">
  {#each liveChecks.findings as finding, index (index)}
    {@const { severity, message, nodes, members, fix } = finding}
    <li>
      <ToneIcon tone={severity === 'error' ? 'bad' : 'warn'} />
      <span class="grow">{message}</span>
      {#if fix}<button type="button" class="link" onclick={() => doc.commit(fix.label, fix.edit)}>
          {fix.label}
        </button>{/if}
      {#if nodes.length + members.length > 0}
        <button type="button" class="link" onclick={() => reveal(finding)}>Show</button>
      {/if}
    </li>
  {/each}
  {#if liveChecks.unstable}
    <li>
      <ToneIcon tone="warn" />
      <span class="grow">{liveChecks.unstable.message}</span>
      <button type="button" class="link" onclick={toggleMotion}>
        {shown.mechanism ? 'Stop the motion' : 'Show the motion'}
      </button>
    </li>
  {:else if liveChecks.count === 0}
    <li><ToneIcon tone="good" />No faults found in the model.</li>
  {/if}
</ul>

<style>
  li {
    display: flex;
    align-items: start;
    gap: 8px;
    padding: 5px 12px;
    overflow-wrap: anywhere;
  }
  .link {
    flex: none;
    margin-left: 4px;
  }
</style>
