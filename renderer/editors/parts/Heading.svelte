<!-- @component The top of an editor: what it edits, and what can be done to that as a whole. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Trash from '@lucide/svelte/icons/trash';
  import type { Icon } from '../../ui/icon';
  import IconButton from '../../ui/IconButton.svelte';

  interface Props {
    icon: Icon;
    title: string;
    detail: string;
    /** Names the thing in the labels of the buttons. */
    noun?: string;
    onduplicate?: () => void;
    ondelete?: () => void;
  }
  const { icon: Glyph, title, detail, noun, onduplicate, ondelete }: Props = $props();
</script>

<div class="heading row">
  <span class="glyph"><Glyph size={16} strokeWidth={1.75} /></span>
  <div class="grow">
    <h2 class="truncate" {title}>{title}</h2>
    <p class="note truncate">{detail}</p>
  </div>
  {#if onduplicate}<IconButton small label="Duplicate {noun}" icon={Copy} onclick={onduplicate} />{/if}
  {#if ondelete}<IconButton small label="Delete {noun}" icon={Trash} onclick={ondelete} />{/if}
</div>

<style>
  .heading {
    position: sticky;
    top: 0;
    z-index: 1;
    gap: 2px;
    padding: 8px 8px 8px 12px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .glyph {
    display: grid;
    place-items: center;
    width: 30px;
    height: 30px;
    margin-right: 7px;
    border-radius: var(--radius);
    background: var(--accent-soft);
    color: var(--accent);
  }
  h2 {
    font-size: 13.5px;
    font-weight: 600;
    line-height: 1.25;
  }
</style>
