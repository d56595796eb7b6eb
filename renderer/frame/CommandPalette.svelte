<script lang="ts">
  import { Command } from 'bits-ui';
  import { tick } from 'svelte';
  import { commands } from '../commands/registry';
  import { searchCommands } from '../commands/search';
  import { shortcutText } from '../commands/shortcut';
  import Dialog from '../ui/Dialog.svelte';

  const { onclose }: { onclose: () => void } = $props();

  let query = $state('');
  const available = commands.all.filter(
    (command) => command.menu && command.key !== 'help.palette' && commands.isEnabled(command),
  );
  const found = $derived(searchCommands(available, query));

  async function choose(key: string): Promise<void> {
    onclose();
    await tick();
    await commands.run(key);
  }
</script>

<Dialog title="Find a command" width={480} {onclose}>
  <Command.Root class="stack" label="Command" shouldFilter={false} vimBindings={false} loop>
    <Command.Input class="control" placeholder="Type a few letters" bind:value={query} />
    <Command.List class="palette-list" aria-label="Commands" tabindex={0}>
      <Command.Viewport>
        {#key found}
          {#each found as { key, label, icon: Glyph, menu, submenu, shortcut } (key)}
            <Command.Item class="menu-item" value={key} onSelect={() => choose(key)}>
              <span class="glyph muted">
                {#if Glyph}<Glyph size={14} />{/if}
              </span>
              <span>{submenu ? `${submenu}: ${label}` : label}</span>
              <span class="note grow">{menu}</span>
              {#if shortcut}<kbd>{shortcutText(shortcut)}</kbd>{/if}
            </Command.Item>
          {:else}
            <p class="menu-item muted">No command that can be used now matches.</p>
          {/each}
        {/key}
      </Command.Viewport>
    </Command.List>
  </Command.Root>
</Dialog>

<style>
  :global(.palette-list) {
    height: 312px;
    overflow-y: auto;
  }
  .glyph {
    display: flex;
    width: 14px;
  }
</style>
