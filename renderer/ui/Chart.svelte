<!-- @component Curves that fill their box, with markers that can be pressed. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import uPlot from 'uplot';
  import 'uplot/dist/uPlot.min.css';
  import { preferences } from '../state/preferences.svelte';
  import { colourToken, plotOptions, rangeOf, type Axis, type Marker, type Series } from './chart';

  interface Props {
    x: Axis;
    y: Axis;
    series: readonly Series[];
    markers?: readonly Marker[];
    legend?: boolean;
  }
  const { x, y, series, markers = [], legend = true }: Props = $props();

  let width = $state(0);
  let height = $state(0);
  let plot = $state.raw<uPlot>();
  let places = $state.raw<{ left: number; top: number }[]>([]);

  const drawn = $derived(series.filter(({ points }) => points.length > 0));
  // A plot is built anew only when this changes; new points and sizes are handed to the one there is.
  const layout = $derived(
    JSON.stringify([drawn.map(({ points, ...style }) => style), x, y, preferences.dark]),
  );

  function placeMarkers(drawing: uPlot): void {
    const { offsetLeft, offsetTop } = drawing.over;
    places = markers.map(({ at }) => ({
      left: offsetLeft + drawing.valToPos(at[0], 'x'),
      top: offsetTop + drawing.valToPos(at[1], 'y'),
    }));
  }

  function dataOf(curves: readonly Series[]): uPlot.AlignedData {
    const columns = curves.map(({ points }) => [0, 1].map((axis) => points.map((point) => point[axis])));
    return [null, ...columns] as unknown as uPlot.AlignedData;
  }

  function build(box: HTMLElement): (() => void) | undefined {
    void layout;
    return untrack(() => {
      if (drawn.length === 0) return (plot = undefined);
      const options = { ...plotOptions(drawn, x, y), width, height, hooks: { draw: [placeMarkers] } };
      const built = (plot = new uPlot(options, dataOf(drawn), box));
      return () => built.destroy();
    });
  }

  $effect(() => {
    const points = [...drawn.flatMap(({ points }) => points), ...markers.map(({ at }) => at)];
    const limits = (axis: Axis, index: number, margin: number): { min: number; max: number } => {
      const [min, max] = rangeOf(
        points.map((point) => point[index]),
        axis,
        margin,
      );
      return { min, max };
    };
    plot?.setSize({ width, height });
    plot?.setData(dataOf(drawn), false);
    plot?.setScale('x', limits(x, 0, markers.length > 0 ? 0.03 : 0));
    plot?.setScale('y', limits(y, 1, 0.08));
  });
</script>

<figure aria-label="{y.label} against {x.label}">
  <figcaption class="row note">
    <span class="title grow truncate">{y.label}</span>
    {#each legend && drawn.length > 1 ? drawn : [] as { label, colour, dashed } (label)}
      <span class="row"><i class:dashed style:color="var({colourToken(colour)})"></i>{label}</span>
    {/each}
  </figcaption>
  <div class="area" bind:clientWidth={width} bind:clientHeight={height}>
    {#if width > 0 && height > 0}<div class="plot" {@attach build}></div>{/if}
    {#each markers as { label, active, onclick }, index (index)}
      {#if places[index]}
        <button
          type="button"
          aria-label={label}
          title={label}
          aria-pressed={active}
          style:left="{places[index].left}px"
          style:top="{places[index].top}px"
          {onclick}
        ></button>
      {/if}
    {/each}
  </div>
</figure>

<style>
  figure {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    padding: 6px 0 4px;
  }
  figcaption {
    gap: 12px;
    padding: 0 16px 0 12px;
    white-space: nowrap;
  }
  .title {
    color: var(--text);
    font-weight: 500;
  }
  i {
    width: 14px;
    border-top: 2px solid;
  }
  .dashed {
    border-top-style: dashed;
  }
  .area {
    position: relative;
    flex: 1;
    overflow: hidden;
  }
  .plot {
    position: absolute;
  }
  button {
    position: absolute;
    width: 12px;
    height: 12px;
    border: 2px solid var(--series-1);
    border-radius: 50%;
    background: var(--surface);
    translate: -50% -50%;
    cursor: pointer;
    outline-offset: 2px;
  }
  button:is(:hover, [aria-pressed='true']) {
    background: var(--series-1);
    box-shadow: 0 0 0 4px var(--accent-soft);
  }
</style>
