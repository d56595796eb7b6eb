<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import { selection } from '../../state/selection.svelte';
  import { commands } from '../../commands/registry';
  import { pointer } from '../state/pointer.svelte';
  import CommandMenu from './CommandMenu.svelte';

  const ON_SELECTION = [
    ['draw.move', 'draw.copy', 'draw.rotate', 'draw.array', 'draw.mirror', 'draw.divide', 'draw.merge'],
    ['view.fit-selection', 'view.hide', 'view.isolate'],
    ['select.nodes', 'select.members'],
    ['edit.delete'],
  ];
  const ON_NOTHING = [
    ['draw.node', 'draw.bar', 'draw.beam', 'draw.domain', 'draw.void'],
    ['select.all', 'view.fit', 'view.show-all'],
  ];

  const UNCERTAIN = ['uncertainty.show-worst', 'uncertainty.load-nodes'];

  const onSelection = $derived.by(() => {
    const offered = UNCERTAIN.filter((key) => commands.isEnabled(commands.get(key)));
    return offered.length > 0 ? ON_SELECTION.toSpliced(1, 0, offered) : ON_SELECTION;
  });
  const anchor = $derived.by(() => {
    const at = pointer.menuAt;
    return { getBoundingClientRect: () => new DOMRect(at?.x, at?.y) };
  });
</script>

{#if pointer.menuAt}
  <DropdownMenu.Root open onOpenChange={() => (pointer.menuAt = undefined)}>
    <DropdownMenu.Portal>
      <DropdownMenu.Content
        class="menu"
        aria-label="Actions"
        side="right"
        align="start"
        sideOffset={2}
        customAnchor={anchor}
        oncontextmenu={(event) => event.preventDefault()}
        onCloseAutoFocus={(event) => event.preventDefault()}
      >
        <CommandMenu groups={selection.isEmpty ? ON_NOTHING : onSelection} />
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  </DropdownMenu.Root>
{/if}
