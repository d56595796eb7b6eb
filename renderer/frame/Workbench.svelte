<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import type { Component } from 'svelte';

  const slots = import.meta.glob<Component>(
    ['../viewport/Viewport.svelte', '../editors/Inspector.svelte', '../tables/Tables.svelte'],
    { eager: true, import: 'default' },
  );
  const Viewport = slots['../viewport/Viewport.svelte'];
  const Inspector = slots['../editors/Inspector.svelte'];
  const Tables = slots['../tables/Tables.svelte'];
</script>

<PaneGroup direction="horizontal">
  <Pane defaultSize={75}>
    <PaneGroup direction="vertical">
      <Pane defaultSize={70}>
        {#if Viewport}<Viewport />{/if}
      </Pane>
      <PaneResizer />
      <Pane>
        {#if Tables}<Tables />{/if}
      </Pane>
    </PaneGroup>
  </Pane>
  <PaneResizer />
  <Pane>
    {#if Inspector}<Inspector />{/if}
  </Pane>
</PaneGroup>
