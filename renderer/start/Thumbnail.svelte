<script lang="ts">
  import type { LiveDesign } from '../../src/model/studies/progress';
  import type { Project } from '../../src/model/schema';
  import { lineDrawing, SHEET } from './line-drawing';

  const { project, design }: { project: Project; design?: LiveDesign } = $props();

  const { outlines, gridPoints, strokes, supports, loads } = $derived(lineDrawing(project, design));
  const mark = $derived(supports.length > 12 ? 0.55 : 1);
</script>

<svg viewBox="0 0 {SHEET.width} {SHEET.height}" aria-hidden="true" fill="none" stroke-linecap="round">
  <path
    d={outlines.map(([from, to]) => `M${from}L${to}`).join('')}
    stroke="var(--line-strong)"
    stroke-width="0.6"
  />
  <path
    d={gridPoints.map((point) => `M${point}h0`).join('')}
    stroke="var(--member)"
    stroke-width="1.1"
    opacity="0.7"
  />
  {#each strokes as { from, to, width, colour }, index (index)}
    <path d="M{from}L{to}" stroke="var(--{colour})" stroke-width={width} />
  {/each}
  <path
    d={supports.map((point) => `M${point}l${3.5 * mark},${6 * mark}h${-7 * mark}z`).join('')}
    fill="var(--support)"
  />
  {#each loads as { at, angle }, index (index)}
    <path
      d="M-1,0l-4,-1.7v3.4zh-13"
      transform="translate({at}) rotate({angle}) scale({loads.length > 12 ? 0.65 : 1})"
      fill="var(--load)"
      stroke="var(--load)"
      stroke-width="0.9"
    />
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    background: var(--canvas);
  }
</style>
