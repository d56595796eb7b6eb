<script lang="ts">
  import type { Project } from '../../src/model/schema';
  import { formatCount } from '../../src/model/units';
  import { contentsOf, sizeOf } from '../../src/model/wording/import';
  import Thumbnail from '../start/Thumbnail.svelte';

  const { project }: { project: Project } = $props();

  const MOST_DRAWN = 5000;

  const step = $derived(Math.ceil(project.members.length / MOST_DRAWN));
  const members = $derived(project.members.filter((_, index) => index % step === 0));
</script>

<figure>
  <Thumbnail project={{ ...project, members }} />
  <figcaption>
    <b>{sizeOf(project)}</b>
    <span class="muted">
      {contentsOf(project)}{step > 1 ? `. The picture shows ${formatCount(members.length, 'member')}.` : ''}
    </span>
  </figcaption>
</figure>

<style>
  figure :global(svg) {
    max-height: 250px;
    border-radius: var(--radius-large);
  }
  figcaption {
    margin-top: 6px;
    text-align: center;
  }
  b {
    margin-right: 8px;
    font-weight: 600;
  }
</style>
