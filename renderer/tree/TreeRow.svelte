<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Icon } from '../ui/icon';

  interface Props {
    label: string;
    icon?: Icon;
    /** In place of an icon. */
    children?: Snippet;
    detail?: string;
    /** It is the one in the inspector. */
    current?: boolean;
    /** It is the load case that is drawn, or the study that Solve answers. */
    active?: boolean;
    nested?: boolean;
    onclick: () => void;
  }
  const { label, icon: Glyph, children, detail, current = false, active, nested, onclick }: Props = $props();
</script>

<li>
  <button type="button" class="row" class:active class:nested aria-current={current} title={label} {onclick}>
    {#if Glyph}<Glyph size={14} strokeWidth={1.75} />{/if}
    {@render children?.()}
    <span class="grow truncate">{label}</span>
    {#if detail}<span class="note">{detail}</span>{/if}
  </button>
</li>

<style>
  button {
    gap: 7px;
    width: 100%;
    height: 24px;
    padding: 0 8px;
    border-radius: var(--radius);
    white-space: nowrap;
  }
  button > :global(svg) {
    color: var(--text-muted);
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .active > .grow {
    font-weight: 600;
  }
  .active > :global(svg) {
    color: var(--accent);
  }
  .nested {
    padding-left: 22px;
  }
</style>
