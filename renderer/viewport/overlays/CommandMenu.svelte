<!-- @component The items of a pop-up menu: commands by key, in groups that are ruled apart. -->
<script lang="ts">
  import { buildMenus } from '../../commands/menus';
  import { commands } from '../../commands/registry';
  import MenuItems from '../../frame/MenuItems.svelte';

  const { groups }: { groups: readonly (readonly string[])[] } = $props();

  const listed = $derived(
    groups.flatMap((keys, index) =>
      keys.map((key) => ({
        ...commands.get(key),
        // A tool shows its icon here, not whether it is in hand.
        ...(key.startsWith('draw.') && { checked: undefined }),
        menu: 'View' as const,
        submenu: undefined,
        group: String(index),
      })),
    ),
  );
</script>

<MenuItems items={buildMenus(listed, commands.isEnabled)[0].items} />
