<!-- @component A section drawn in proportion, with its local axes. Those given by numbers alone have no outline. -->
<script lang="ts">
  import { sectionDimensions } from '../../../src/model/catalogue';
  import type { Section } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';

  const { section }: { section: Section } = $props();

  const SIZE = 72;

  /** A rounded rectangle stroked along the middle of its wall; a solid has no wall. */
  const outline = $derived.by(
    (): { width: number; height: number; radius: number; wall?: number } | undefined => {
      const even = { width: SIZE, height: SIZE, radius: SIZE / 2 };
      if (section.shape === 'circle') return even;
      if (section.shape === 'square') return { ...even, radius: 0 };
      if (section.shape === 'tube') return { ...even, wall: SIZE / section.ratio };
      if (section.shape === 'rectangle')
        return {
          width: SIZE * Math.min(1, 1 / section.ratio),
          height: SIZE * Math.min(1, section.ratio),
          radius: 0,
        };
      const hollow = section.shape === 'catalogue' ? sectionDimensions(doc.project, section) : undefined;
      return (
        hollow && {
          ...even,
          radius: (SIZE * hollow.outerRadius) / hollow.size,
          wall: (SIZE * hollow.wall) / hollow.size,
        }
      );
    },
  );
</script>

{#snippet box(inset: number, kind: string)}
  {#if outline}
    {@const [width, height] = [outline.width - 2 * inset, outline.height - 2 * inset]}
    <rect
      class={kind}
      x={-width / 2}
      y={-height / 2}
      {width}
      {height}
      rx={Math.max(0, outline.radius - inset)}
    />
  {/if}
{/snippet}

{#if outline}
  <svg viewBox="-70 -62 140 112" role="img" aria-label="The shape of the section">
    {@render box(0, 'solid')}
    {#if outline.wall}{@render box(outline.wall, 'hole')}{/if}
    <path d="M0 44V-48M-48 0H48" />
    <text x="0" y="-52">y</text>
    <text x="56" y="3">z</text>
  </svg>
{/if}

<style>
  svg {
    width: 100%;
    height: 124px;
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  rect {
    stroke: var(--member);
    stroke-width: 0.8;
  }
  .solid {
    fill: color-mix(in srgb, var(--member) 45%, var(--surface-sunken));
  }
  .hole {
    fill: var(--surface-sunken);
  }
  path {
    stroke: var(--text-muted);
    stroke-width: 0.6;
    stroke-dasharray: 7 2 1 2;
  }
  text {
    fill: var(--text-muted);
    font-size: 10px;
    text-anchor: middle;
  }
</style>
