<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { liveChecks } from '../checks/live.svelte';
  import { doc } from '../state/document.svelte';
  import { workspace } from '../state/workspace.svelte';
  import ModelTree from '../tree/ModelTree.svelte';
  import Viewport from '../viewport/Viewport.svelte';
  import Dock from './Dock.svelte';
  import Guarded from './Guarded.svelte';
  import SidePanel from './SidePanel.svelte';

  // Panes are sized in percent, but a form wants much the same width on any screen.
  const across = (pixels: number): number => Math.min(32, (100 * pixels) / innerWidth + 2);
  const [tree, side] = [across(196), across(290)];
  const dock = Math.min(34, (100 * 130) / innerHeight + 14);

  liveChecks.follow();
</script>

<PaneGroup direction="horizontal">
  <Pane defaultSize={tree} minSize={tree * 0.6} maxSize={35}><Guarded><ModelTree /></Guarded></Pane>
  <PaneResizer class="resizer" aria-label="Width of the model tree" />
  <Pane minSize={25}>
    <PaneGroup direction="vertical">
      <Pane order={1} minSize={20}>
        <section aria-label="View">
          <Guarded>
            <Viewport />
          </Guarded>
        </section>
      </Pane>
      {#if workspace.dockOpen}
        <PaneResizer class="resizer" aria-label="Height of the bottom panel" />
        <Pane order={2} defaultSize={dock} minSize={14}>
          <section aria-label="Bottom panel">
            {#key doc.opened}<Dock />{/key}
          </section>
        </Pane>
      {/if}
    </PaneGroup>
  </Pane>
  <PaneResizer class="resizer" aria-label="Width of the inspector" />
  <Pane defaultSize={side} minSize={side * 0.85} maxSize={45}>
    <section aria-label="Inspector">
      {#key doc.opened}<SidePanel />{/key}
    </section>
  </Pane>
</PaneGroup>

<style>
  section {
    position: relative;
    height: 100%;
  }
  :global {
    .resizer {
      position: relative;
      z-index: 5;
      flex: 0 0 1px;
      background: var(--line);
    }
    .resizer::after {
      content: '';
      position: absolute;
      inset: -3px;
    }
    .resizer:is(:hover, [data-active]) {
      background: var(--accent);
    }
  }
</style>
