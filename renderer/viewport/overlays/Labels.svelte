<script lang="ts">
  import type { Size } from '../camera/camera';
  import { declutter } from '../scene/declutter';
  import { navigation } from '../state/navigation.svelte';
  import { scene } from '../state/scene.svelte';

  /** The corner that the legend takes. */
  const { covered }: { covered: Size } = $props();

  const labels = $derived(declutter(scene.labels, navigation.lens, covered));
</script>

<div aria-hidden="true">
  {#each labels as { x, y, text, tone }, index (index)}
    <span data-label={tone} style:translate="{x}px {y}px">{text}</span>
  {/each}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    contain: strict;
    pointer-events: none;
  }
  span {
    position: absolute;
    padding: 0 3px;
    border-radius: 3px;
    background: color-mix(in srgb, var(--canvas) 90%, transparent);
    font-size: 11px;
    font-variant-numeric: tabular-nums;
    font-weight: 500;
    line-height: 15px;
    white-space: nowrap;
    transform: translate(-50%, -50%);
  }
  [data-label='member'] {
    color: var(--text-muted);
    font-style: italic;
  }
  [data-label='load'] {
    color: var(--warn);
  }
  [data-label='worst'] {
    background: var(--text);
    color: var(--canvas);
    font-weight: 600;
  }
  [data-label='uncertain'],
  [data-label='reaction'] {
    color: var(--series-3);
  }
</style>
