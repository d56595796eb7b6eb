<script lang="ts">
  import type { LiveDesign } from '../../src/model/studies/progress';
  import type { Project } from '../../src/model/schema';
  import Thumbnail from './Thumbnail.svelte';

  interface Props {
    title: string;
    summary: string;
    /** A word in the corner of the picture. */
    tag?: string;
    project: Project;
    design?: LiveDesign;
    onclick: () => void;
  }
  const { title, summary, tag, project, design, onclick }: Props = $props();
  const summaryId = $props.id();
</script>

<button type="button" aria-label={title} aria-describedby={summaryId} {onclick}>
  <Thumbnail {project} {design} />
  {#if tag}<span class="tag note">{tag}</span>{/if}
  <strong>{title}</strong>
  <span id={summaryId} class="note">{summary}</span>
</button>

<style>
  button {
    position: relative;
    display: flex;
    flex-direction: column;
    padding-bottom: 10px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    cursor: pointer;
  }
  button:hover {
    border-color: var(--accent);
    box-shadow: 0 0 0 1px var(--accent);
  }
  strong {
    padding: 9px 12px 1px;
    font-weight: 600;
  }
  .note {
    padding: 0 12px;
  }
  .tag {
    position: absolute;
    top: 6px;
    right: 6px;
    padding: 0 6px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
</style>
