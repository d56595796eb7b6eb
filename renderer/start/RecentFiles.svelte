<script lang="ts">
  import type { RecentFile } from '../../src/host/api';
  import { openFile } from '../files/opening';
  import { host } from '../host';
  import { notify } from '../state/notifications.svelte';
  import { formatMoment } from '../files/when';

  const complain = (error: unknown): void =>
    void notify.error('The list of recent files is out of reach', error);

  let files = $state.raw<RecentFile[]>([]);
  host.recentFiles().then((found) => (files = found), complain);
</script>

<div class="heading row">
  <h2 class="note grow">Recent files</h2>
  {#if files.length > 0}
    <button
      type="button"
      class="link"
      onclick={() => host.clearRecentFiles().then(() => (files = []), complain)}
    >
      Clear
    </button>
  {/if}
</div>
<ul aria-label="Recent files">
  {#each files as file (file.handle)}
    <li>
      <button type="button" title="{file.folder}, {formatMoment(file.usedAt)}" onclick={() => openFile(file)}>
        <span class="truncate">{file.name}</span>
        <span class="truncate note">{file.folder}</span>
      </button>
    </li>
  {:else}
    <li class="none note">Projects that you open or save are listed here.</li>
  {/each}
</ul>

<style>
  .heading {
    margin-top: 20px;
    font-size: var(--text-small);
  }
  h2 {
    font-weight: 500;
  }
  ul {
    margin: 0 -8px;
    overflow-y: auto;
  }
  li button {
    display: grid;
    width: 100%;
    padding: 5px 8px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  li button:hover {
    background: var(--hover);
  }
  .none {
    padding: 0 8px;
  }
</style>
