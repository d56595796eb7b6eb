<!-- @component A round length. Perspective has no one scale, and so no bar. -->
<script lang="ts">
  import { roundDown } from '../../../src/model/numbers';
  import { units } from '../../state/units.svelte';
  import { navigation } from '../state/navigation.svelte';

  const LONGEST = 110;

  const perPixel = $derived(units.toDisplay(navigation.lens.pixel, 'length'));
  const pixels = $derived(roundDown(LONGEST * perPixel) / perPixel);
</script>

{#if !navigation.camera.perspective}
  <div class="note" style:width="{pixels}px">{units.format(pixels * navigation.lens.pixel, 'length')}</div>
{/if}

<style>
  div {
    position: relative;
    margin-bottom: 10px;
    padding-bottom: 2px;
    text-align: center;
    white-space: nowrap;
  }
  div::after {
    content: '';
    position: absolute;
    inset: auto 0 0;
    height: 5px;
    border: 1px solid currentColor;
    border-top: 0;
  }
</style>
