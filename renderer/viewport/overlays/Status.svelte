<!-- @component Whatever the picture alone would leave the user to misread. -->
<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { shown } from '../../state/shown.svelte';
  import { tools } from '../../tools/tools.svelte';
  import { display } from '../state/display.svelte';
  import { scene } from '../state/scene.svelte';

  const result = $derived(scene.reading?.result);
  const isEmpty = $derived(scene.mode === 'model' && scene.wholeModel.joints.length === 0);
</script>

{#if result && shown.stale}
  <p class="floating row warn" role="status">
    <TriangleAlert size={14} />Out of date: the model or the study has changed
  </p>
{:else if result?.status === 'unstable'}
  <p class="floating row bad"><TriangleAlert size={14} />The structure is unstable</p>
{:else if result && !result.check.ok}
  <p class="floating row bad"><TriangleAlert size={14} />Does not meet its limits</p>
{:else if scene.mode === 'mechanism'}
  <p class="floating row bad">
    <TriangleAlert size={14} />Nothing resists this motion
    <button class="link" onclick={() => (shown.mechanism = undefined)}>Close</button>
  </p>
{/if}
{#if display.isHiding}
  <p class="floating row">
    Some parts are hidden <button class="link" onclick={() => display.showAll()}>Show all</button>
  </p>
{/if}
{#if tools.pick}
  <p class="floating row prompt">{tools.pick.prompt}</p>
{:else if isEmpty}
  <p class="floating row">Press B to draw bars, or D to draw a design domain.</p>
{/if}

<style>
  p.floating {
    min-height: 34px;
    padding: 0 10px;
  }
  p.floating.warn {
    border-color: var(--warn);
    background: var(--warn-soft);
    color: var(--warn);
    font-weight: 500;
  }
  p.floating.bad {
    border-color: var(--bad);
    background: var(--bad-soft);
    color: var(--bad);
    font-weight: 500;
  }
  p.floating.prompt {
    border-color: transparent;
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
    pointer-events: none;
  }
</style>
