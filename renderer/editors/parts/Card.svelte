<!-- @component One entry of a list, such as a load or a void, with its fields. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import IconButton from '../../ui/IconButton.svelte';

  interface Props {
    title: string;
    detail?: string;
    onremove: () => void;
    children: Snippet;
  }
  const { title, detail, onremove, children }: Props = $props();
</script>

<div class="card stack" role="group" aria-label={title}>
  <div class="top row">
    <strong>{title}</strong>
    <span class="note truncate grow">{detail}</span>
    <IconButton small label="Remove {title.toLowerCase()}" icon={X} onclick={onremove} />
  </div>
  {@render children()}
</div>

<style>
  .card {
    --label-width: 95px;
    padding: 3px 8px 8px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface-sunken);
  }
  .top {
    margin: 0 -5px -3px 0;
  }
  strong {
    font-weight: 600;
    white-space: nowrap;
  }
</style>
