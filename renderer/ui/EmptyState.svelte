<!-- @component What a panel shows while it has nothing: what to do next. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from './icon';

  interface Props {
    title: string;
    message?: string;
    icon?: Icon;
    children?: Snippet;
  }
  const { title, message, icon: Glyph, children }: Props = $props();
</script>

<div class="empty stack">
  {#if Glyph}<Glyph size={22} strokeWidth={1.5} />{/if}
  <strong>{title}</strong>
  {#if message}<p>{message}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    align-items: center;
    justify-content: center;
    gap: 4px;
    height: 100%;
    padding: 16px 24px;
    color: var(--text-muted);
    text-align: center;
  }
  strong {
    color: var(--text);
    font-weight: 600;
  }
  p {
    max-width: 380px;
  }
  .row {
    flex-wrap: wrap;
    justify-content: center;
    margin-top: 6px;
    color: var(--text);
  }
</style>
