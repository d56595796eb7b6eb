<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from './tone';
  import ToneIcon from './ToneIcon.svelte';

  const { tone = 'info', children }: { tone?: Tone; children: Snippet } = $props();
</script>

<div class="notice" style:background="var(--{tone === 'info' ? 'surface-sunken' : `${tone}-soft`})">
  <ToneIcon {tone} />
  <div class="grow">{@render children()}</div>
</div>

<style>
  .notice {
    display: flex;
    gap: 7px;
    padding: 7px 9px;
    border-radius: var(--radius);
    overflow-wrap: anywhere;
    user-select: text;
  }
</style>
