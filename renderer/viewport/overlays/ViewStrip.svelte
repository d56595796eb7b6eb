<script lang="ts">
  import Box from '@lucide/svelte/icons/box';
  import Tag from '@lucide/svelte/icons/tag';
  import { DropdownMenu } from 'bits-ui';
  import CommandButton from '../../ui/CommandButton.svelte';
  import type { Icon } from '../../ui/icon';
  import IconButton from '../../ui/IconButton.svelte';
  import { scene } from '../state/scene.svelte';
  import CommandMenu from './CommandMenu.svelte';

  const VIEWS = [['oblique'], ['front', 'right', 'top', 'back', 'left', 'bottom'], ['perspective']];
  const SHOWN = [
    ['node-names', 'member-names', 'local-axes', 'values'],
    ['supports', 'loads', 'grid'],
    ['hide', 'isolate', 'show-all'],
  ];
</script>

{#snippet menu(label: string, icon: Icon, groups: string[][])}
  <DropdownMenu.Root>
    <DropdownMenu.Trigger>
      {#snippet child({ props })}<IconButton {...props} {label} {icon} />{/snippet}
    </DropdownMenu.Trigger>
    <DropdownMenu.Portal>
      <DropdownMenu.Content class="menu" side="left" align="start" sideOffset={8}>
        <CommandMenu groups={groups.map((names) => names.map((name) => `view.${name}`))} />
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  </DropdownMenu.Root>
{/snippet}

<div class="floating strip" role="toolbar" aria-label="View" aria-orientation="vertical">
  <CommandButton key="view.fit" />
  {#if scene.dimension === 3}{@render menu('Look from', Box, VIEWS)}{/if}
  {@render menu('Labels and symbols', Tag, SHOWN)}
</div>
