<script lang="ts">
  import { MENUS } from '../commands/command';
  import { inMenuOrder } from '../commands/menus';
  import { commands } from '../commands/registry';
  import { shortcutText } from '../commands/shortcut';
  import Dialog from '../ui/Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const groups = MENUS.map((title) => ({
    title,
    listed: inMenuOrder(commands.all).filter(({ menu, shortcut }) => menu === title && shortcut),
  })).filter(({ listed }) => listed.length > 0);
</script>

<Dialog title="Keyboard shortcuts" width={840} {onclose}>
  <div class="columns">
    {#each groups as { title, listed } (title)}
      <section>
        <h3>{title}</h3>
        {#each listed as { key, label, shortcut = '' } (key)}
          <p class="row">
            <span class="grow truncate">{label.replace('…', '')}</span><kbd>{shortcutText(shortcut)}</kbd>
          </p>
        {/each}
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .columns {
    columns: 3;
    column-gap: 32px;
  }
  section {
    padding-bottom: 12px;
    break-inside: avoid;
  }
  h3 {
    margin-bottom: 3px;
    padding-bottom: 3px;
    border-bottom: 1px solid var(--line);
    font-weight: 600;
  }
  p {
    height: 22px;
  }
</style>
