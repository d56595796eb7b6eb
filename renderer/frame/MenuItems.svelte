<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { Menubar } from 'bits-ui';
  import type { Menu, MenuCommand } from '../../src/host/api';
  import { commands } from '../commands/registry';
  import { shortcutText } from '../commands/shortcut';
  import MenuItems from './MenuItems.svelte';

  const { items }: { items: Menu['items'] } = $props();
</script>

{#snippet entry({ key, label, shortcut, checked }: MenuCommand)}
  {@const Glyph = checked ? Check : checked === undefined ? commands.get(key).icon : undefined}
  <span class="glyph muted">
    {#if Glyph}<Glyph size={14} />{/if}
  </span>
  <span class="label">{label}</span>
  {#if shortcut}<kbd aria-hidden="true">{shortcutText(shortcut)}</kbd>{/if}
{/snippet}

{#each items as item, index (index)}
  {#if item === 'separator'}
    <Menubar.Separator class="menu-separator" />
  {:else if 'items' in item}
    <Menubar.Sub>
      <Menubar.SubTrigger class="menu-item">
        <span class="glyph"></span>
        <span class="label">{item.label}</span>
        <ChevronRight size={13} />
      </Menubar.SubTrigger>
      <Menubar.Portal>
        <Menubar.SubContent class="menu" align="start" sideOffset={4} alignOffset={-5}>
          <MenuItems items={item.items} />
        </Menubar.SubContent>
      </Menubar.Portal>
    </Menubar.Sub>
  {:else if item.checked === undefined}
    <Menubar.Item class="menu-item" disabled={!item.enabled} onSelect={() => commands.run(item.key)}>
      {@render entry(item)}
    </Menubar.Item>
  {:else}
    <Menubar.CheckboxItem
      class="menu-item"
      disabled={!item.enabled}
      bind:checked={() => item.checked ?? false, () => commands.run(item.key)}
    >
      {@render entry(item)}
    </Menubar.CheckboxItem>
  {/if}
{/each}

<style>
  .glyph {
    display: flex;
    width: 14px;
  }
  .label {
    flex: 1;
    padding-right: 20px;
  }
</style>
