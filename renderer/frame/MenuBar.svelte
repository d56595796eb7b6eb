<script lang="ts">
  import { Menubar } from 'bits-ui';
  import { buildMenus } from '../commands/menus';
  import { commands } from '../commands/registry';
  import MenuItems from './MenuItems.svelte';

  const menus = $derived(buildMenus(commands.all, commands.isEnabled));
</script>

<!-- Focus does not return to the bar, where it would swallow the next shortcut. -->
<Menubar.Root class="menubar" aria-label="Menus">
  {#each menus as menu (menu.label)}
    <Menubar.Menu>
      <Menubar.Trigger class="menu-item">{menu.label}</Menubar.Trigger>
      <Menubar.Portal>
        <Menubar.Content
          class="menu"
          align="start"
          sideOffset={3}
          onCloseAutoFocus={(event) => event.preventDefault()}
        >
          <MenuItems items={menu.items} />
        </Menubar.Content>
      </Menubar.Portal>
    </Menubar.Menu>
  {/each}
</Menubar.Root>

<style>
  :global {
    .menubar {
      display: flex;
    }
    .menubar > :is(:hover, :focus-visible) {
      background: var(--hover);
    }
  }
</style>
