<script lang="ts">
  import type { LimitCheck, Result } from '../../src/model/schema';
  import UtilisationBar from '../results/UtilisationBar.svelte';
  import { doc } from '../state/document.svelte';
  import { selection } from '../state/selection.svelte';
  import { LIMIT_WORDS } from '../../src/model/wording/study';
  import { workspace } from '../state/workspace.svelte';
  import ToneIcon from '../ui/ToneIcon.svelte';

  const { result }: { result: Result } = $props();
  const { check } = $derived(result);

  function reveal({ member, node }: LimitCheck): void {
    if (member === undefined) return selection.reveal({ nodes: node === undefined ? [] : [node] });
    // A candidate bar is no member of the model, but its ends are nodes of it.
    const { from, to } = result.members[member];
    selection.reveal(
      doc.project.members.some(({ id }) => id === member) ? { members: [member] } : { nodes: [from, to] },
    );
  }
</script>

{#if check.limits.length > 0}
  <table class="figures" aria-label="Limits">
    <thead><tr><th>Limit</th><th class="bar">Utilisation</th><th>Worst at</th></tr></thead>
    <tbody>
      {#each check.limits as entry, index (index)}
        {@const place = entry.member ? `Member ${entry.member}` : entry.node && `Node ${entry.node}`}
        <tr>
          <th scope="row">{LIMIT_WORDS[entry.limit]}</th>
          <td><UtilisationBar value={entry.utilisation} /></td>
          <td>
            {#if place}<button type="button" class="link" onclick={() => reveal(entry)}>{place}</button>{/if}
            {#if entry.case}<span class="muted">under {entry.case}</span>{/if}
            {#if entry.limit === 'code' && result.codeCheck}
              · <button type="button" class="link" onclick={() => workspace.showDock('code')}>
                Show the working
              </button>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
<ul>
  {#each check.violations as text, index (index)}<li><ToneIcon tone="bad" />{text}</li>{/each}
  {#each check.warnings as text, index (index)}<li><ToneIcon tone="warn" />{text}</li>{/each}
  {#if check.ok && check.limits.length === 0}<li class="muted">The study sets no limits.</li>{/if}
</ul>

<style>
  .figures th:first-child {
    padding-left: 12px;
    white-space: nowrap;
  }
  .bar {
    width: 28%;
  }
  li {
    display: flex;
    gap: 8px;
    padding: 5px 12px;
    user-select: text;
  }
</style>
