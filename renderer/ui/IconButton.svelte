<script lang="ts">
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import type { Icon } from './icon';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon: Icon;
    pressed?: boolean;
    small?: boolean;
  }
  const { label, icon: Glyph, pressed, small = false, ...rest }: Props = $props();
</script>

<button type="button" class:small aria-label={label} title={label} aria-pressed={pressed} {...rest}>
  <Glyph size={small ? 14 : 16} strokeWidth={1.75} />
</button>

<style>
  button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: 28px;
    height: 28px;
    border-radius: var(--radius);
  }
  .small {
    width: 24px;
    height: 24px;
    color: var(--text-muted);
  }
  button:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }
  button:disabled {
    opacity: 0.35;
  }
  button[aria-pressed='true']:enabled {
    color: var(--accent);
  }
  button[aria-pressed='true']:enabled:not(.small) {
    background: var(--accent-soft);
  }
</style>
