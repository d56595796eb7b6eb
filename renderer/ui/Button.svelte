<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';

  interface Props extends HTMLButtonAttributes {
    variant?: 'plain' | 'primary' | 'quiet' | 'danger';
    icon?: Icon;
  }
  const { variant = 'plain', icon: Glyph, children, ...rest }: Props = $props();
</script>

<button type="button" class={variant} {...rest}>
  {#if Glyph}<Glyph size={14} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 10px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  button:disabled {
    opacity: 0.45;
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
    outline-offset: 1px;
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  .quiet {
    padding: 0 7px;
    border-color: transparent;
  }
  .danger {
    color: var(--bad);
  }
</style>
