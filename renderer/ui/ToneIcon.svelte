<script lang="ts">
  import { TONE_ICONS, type Tone } from './tone';

  const { tone, size = 14 }: { tone: Tone; size?: number } = $props();
  const Glyph = $derived(TONE_ICONS[tone]);
</script>

<span style:color="var(--{tone === 'info' ? 'text-muted' : tone})"><Glyph {size} /></span>

<style>
  span {
    display: inline-flex;
    flex: none;
    align-items: center;
    height: 1lh;
  }
</style>
