<script lang="ts">
  import { runShortcut } from './commands/keyboard';
  import { downloadCopy } from './files/saving';
  import { followApplication } from './frame/host-link.svelte';
  import StatusBar from './frame/StatusBar.svelte';
  import Toasts from './frame/Toasts.svelte';
  import Toolbar from './frame/Toolbar.svelte';
  import Workbench from './frame/Workbench.svelte';
  import StartScreen from './start/StartScreen.svelte';
  import { dialogs } from './state/dialogs.svelte';
  import { hostInfo } from './state/host-info.svelte';
  import { preferences } from './state/preferences.svelte';
  import { workspace } from './state/workspace.svelte';
  import Button from './ui/Button.svelte';
  import ToneIcon from './ui/ToneIcon.svelte';

  $effect.pre(() => {
    document.documentElement.dataset.theme = preferences.dark ? 'dark' : 'light';
  });
  followApplication();
</script>

<svelte:window onkeydown={runShortcut} />

<div class="window">
  {#if workspace.screen === 'model' || !hostInfo.startup?.desktop}<Toolbar />{/if}
  {#if !hostInfo.connected}
    <div class="lost row" role="alert">
      <ToneIcon tone="bad" />
      <span class="grow">
        Kingpost is no longer running behind this page. Start it again, and it will offer to recover unsaved
        work.
      </span>
      {#if workspace.screen === 'model'}<Button onclick={downloadCopy}>Download a copy</Button>{/if}
    </div>
  {/if}
  <main>
    {#if workspace.screen === 'model'}<Workbench />{:else}<StartScreen />{/if}
  </main>
  {#if workspace.screen === 'model'}<StatusBar />{/if}
</div>
{#each dialogs.stack as dialog (dialog)}<dialog.component {...dialog.props} />{/each}
<Toasts />

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  main {
    flex: 1;
    min-height: 0;
  }
  .lost {
    min-height: 38px;
    padding: 0 10px 0 14px;
    border-bottom: 1px solid var(--line);
    background: var(--bad-soft);
  }
</style>
