<script lang="ts">
  import { units } from '../../state/units.svelte';
  import type { Size } from '../camera/camera';
  import { cssColour } from '../palette';
  import { ticksOf, type ColourScale } from '../results/colour-scale';
  import type { Legend } from '../results/painting';

  const { legend, oncover }: { legend: Legend; oncover: (corner: Size) => void } = $props();

  const SAMPLES = 64;
  /** Of the overlays from the edge of the view. */
  const INSET = 8;

  const { title, quantity, scale, swatches = [], notes = [] } = $derived(legend);
  const symbol = $derived(quantity ? units.symbol(quantity) : '');
  /** Ticks are round numbers in the display units. */
  const factor = $derived(quantity ? units.toDisplay(1, quantity) : 1);

  function gradient({ min, max, colourOf }: ColourScale): string {
    const stops = Array.from({ length: SAMPLES }, (_, k) =>
      cssColour(colourOf(min + ((max - min) * (k + 0.5)) / SAMPLES)),
    );
    return `linear-gradient(to top, ${stops.join()})`;
  }

  function measure(figure: HTMLElement): () => void {
    const observer = new ResizeObserver(() =>
      oncover({
        width: figure.offsetLeft + figure.offsetWidth + INSET,
        height: figure.offsetTop + figure.offsetHeight + INSET,
      }),
    );
    observer.observe(figure);
    return () => {
      observer.disconnect();
      oncover({ width: 0, height: 0 });
    };
  }
</script>

<figure class="floating stack" aria-label="Legend" {@attach measure}>
  <figcaption>
    {title}
    {#if symbol}<span class="muted">{symbol}</span>{/if}
  </figcaption>
  {#if scale && quantity}
    {@const { min, max } = scale}
    <div class="scale" class:flat={min === max}>
      <span class="ramp" style:background={gradient(scale)}></span>
      {#each ticksOf(min * factor, max * factor) as tick (tick)}
        <span class="tick" style:bottom="{max === min ? 50 : (100 * (tick / factor - min)) / (max - min)}%">
          {units.number(tick / factor, quantity)}
        </span>
      {/each}
    </div>
  {/if}
  {#each swatches as { colour, label } (label)}
    <p class="row"><span class="swatch" style:background={cssColour(colour)}></span>{label}</p>
  {/each}
  {#if notes.length > 0}
    <div class="note">
      {#each notes as note (note)}<p>{note}</p>{/each}
    </div>
  {/if}
</figure>

<style>
  figure.floating {
    max-width: 138px;
    max-height: 100%;
    padding: 7px 9px;
    overflow: hidden;
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  figcaption {
    font-weight: 600;
  }
  figcaption span {
    font-weight: 400;
  }
  .scale {
    position: relative;
    height: clamp(110px, 17vh, 190px);
    margin: 5px 0;
  }
  .flat {
    height: 10px;
  }
  .ramp {
    position: absolute;
    inset: 0 auto 0 0;
    width: 10px;
    border-radius: 2px;
  }
  .tick {
    position: absolute;
    left: 10px;
    display: flex;
    align-items: center;
    gap: 4px;
    white-space: nowrap;
    translate: 0 50%;
  }
  .tick::before {
    content: '';
    width: 4px;
    border-top: 1px solid var(--line-strong);
  }
  .swatch {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 2px;
  }
</style>
