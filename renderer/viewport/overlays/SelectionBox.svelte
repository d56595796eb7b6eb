<script lang="ts">
  import { pointer } from '../state/pointer.svelte';
</script>

{#if pointer.box}
  {@const { from, last } = pointer.box}
  <div
    class:crossing={last.x < from.x}
    style:left="{Math.min(from.x, last.x)}px"
    style:top="{Math.min(from.y, last.y)}px"
    style:width="{Math.abs(last.x - from.x)}px"
    style:height="{Math.abs(last.y - from.y)}px"
  ></div>
{/if}

<style>
  div {
    position: absolute;
    border: 1px solid currentColor;
    background: color-mix(in srgb, currentColor 10%, transparent);
    color: var(--compression);
    pointer-events: none;
  }
  .crossing {
    border-style: dashed;
    color: var(--support);
  }
</style>
