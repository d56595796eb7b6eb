<script lang="ts">
  import { untrack } from 'svelte';
  import { doc } from '../state/document.svelte';
  import { selection } from '../state/selection.svelte';
  import { shown } from '../state/shown.svelte';
  import { workspace } from '../state/workspace.svelte';
  import DraftingBar from '../tools/DraftingBar.svelte';
  import { drafting } from '../tools/drafting.svelte';
  import Gizmo from '../tools/Gizmo.svelte';
  import { tools } from '../tools/tools.svelte';
  import ToolStrip from '../tools/ToolStrip.svelte';
  import UncertaintyKey from '../uncertainty/UncertaintyKey.svelte';
  import Canvas from './Canvas.svelte';
  import ContextMenu from './overlays/ContextMenu.svelte';
  import Labels from './overlays/Labels.svelte';
  import Legend from './overlays/Legend.svelte';
  import ModeBar from './overlays/ModeBar.svelte';
  import PointerNote from './overlays/PointerNote.svelte';
  import ScaleBar from './overlays/ScaleBar.svelte';
  import SelectionBox from './overlays/SelectionBox.svelte';
  import Status from './overlays/Status.svelte';
  import Triad from './overlays/Triad.svelte';
  import ViewStrip from './overlays/ViewStrip.svelte';
  import { toVector } from './space';
  import { display } from './state/display.svelte';
  import { navigation } from './state/navigation.svelte';
  import { pointer } from './state/pointer.svelte';
  import { scene } from './state/scene.svelte';
  import './viewport.css';

  let width = $state(0);
  let height = $state(0);
  let covered = $state.raw({ width: 0, height: 0 });

  const lengthUnit = $derived(doc.project.units.length);
  const Form = $derived(tools.active?.form);
  let revealed = selection.revealed;

  /** Runs `act` now and whenever what `watch` reads has changed. */
  function whenever(watch: () => unknown, act: () => void): void {
    $effect(() => {
      watch();
      untrack(act);
    });
  }

  whenever(
    () => [width, height],
    () => navigation.resize({ width, height }),
  );
  whenever(
    () => [doc.opened, lengthUnit, scene.dimension],
    () => {
      tools.stop();
      drafting.reset();
      navigation.reset();
    },
  );
  whenever(
    () => scene.mode,
    () => scene.mode === 'model' || tools.stop(),
  );
  whenever(
    () => selection.revealed,
    () => {
      if (revealed === selection.revealed) return;
      revealed = selection.revealed;
      if (display.isHiding) display.showAll();
      navigation.fitSelection();
    },
  );
  $effect(() => {
    workspace.hint = tools.pick?.prompt;
  });
  $effect(() => {
    workspace.cursor = pointer.place && toVector(pointer.place, scene.dimension);
  });
</script>

<div
  class="viewport"
  class:stale={scene.mode === 'result' && shown.stale}
  bind:clientWidth={width}
  bind:clientHeight={height}
>
  <Canvas />
  <Labels {covered} />
  <SelectionBox />
  {#if tools.active?.key === 'draw.move' && !selection.isEmpty}<Gizmo />{/if}

  <div class="overlays">
    <div class="top"><ModeBar /><Status /></div>
    <div class="left">
      {#if scene.legend}<Legend
          legend={scene.legend}
          oncover={(corner) => (covered = corner)}
        />{:else}<ToolStrip />{/if}
      {#if Form}<div class="drafting"><Form /></div>{/if}
      {#if tools.pick}<div class="drafting"><DraftingBar /></div>{/if}
    </div>
    <div class="right"><ViewStrip /></div>
    {#if !tools.active}
      <div class="key">
        <UncertaintyKey
          uncertainty={scene.uncertainty}
          isSought={scene.mode === 'model' && workspace.study?.goal === 'max-robustness'}
        />
      </div>
    {/if}
    <div class="corner">
      {#if !tools.active}<ScaleBar />{/if}
      <Triad />
    </div>
  </div>
  <PointerNote />
  <ContextMenu />
</div>

<style>
  .viewport {
    position: relative;
    width: 100%;
    height: 100%;
    overflow: hidden;
    background: var(--canvas);
  }
  .stale :global(canvas) {
    opacity: 0.5;
  }
  .overlays {
    position: absolute;
    inset: 8px;
    display: grid;
    grid-template: 'top right' auto 'left right' minmax(0, 1fr) / minmax(0, 1fr) 62px;
    gap: 8px 0;
    pointer-events: none;
  }
  .overlays > div {
    display: flex;
    align-items: flex-start;
    gap: 8px;
  }
  .top {
    grid-area: top;
    flex-wrap: wrap;
  }
  .left {
    grid-area: left;
  }
  .right {
    grid-area: right;
    justify-content: flex-end;
  }
  .drafting {
    align-self: flex-end;
    margin-inline: auto;
  }
  .key {
    position: absolute;
    bottom: 0;
    max-width: 62%;
  }
  .overlays > .corner {
    position: absolute;
    right: -4px;
    bottom: -4px;
    align-items: flex-end;
  }
</style>
