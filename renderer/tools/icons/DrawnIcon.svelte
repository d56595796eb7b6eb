<!-- @component An icon of our own, in the manner of Lucide's. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Icon } from '../../ui/icon';

  const { path, size = 16, strokeWidth = 2 }: ComponentProps<Icon> & { path: string } = $props();
</script>

<svg width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
  <path d={path} fill="none" stroke="currentColor" stroke-width={strokeWidth} stroke-linejoin="round" />
</svg>
