<script lang="ts">
  import { runShortcut } from './commands/keyboard';
  import MenuBar from './frame/MenuBar.svelte';
  import Toasts from './frame/Toasts.svelte';
  import Workbench from './frame/Workbench.svelte';
  import { dialogs } from './state/dialogs.svelte';
  import { preferences } from './state/preferences.svelte';
  import { workspace } from './state/workspace.svelte';

  workspace.enter();
  $effect.pre(() => {
    document.documentElement.dataset.theme = preferences.dark ? 'dark' : 'light';
  });
</script>

<svelte:window onkeydown={runShortcut} />

<MenuBar />
<Workbench />
{#each dialogs.stack as dialog (dialog)}<dialog.component {...dialog.props} />{/each}
<Toasts />
