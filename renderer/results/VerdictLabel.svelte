<script lang="ts">
  import type { Result } from '../../src/model/schema';
  import ToneIcon from '../ui/ToneIcon.svelte';
  import { verdictOf } from '../../src/model/wording/verdict';

  const { result }: { result: Result } = $props();
  const { label, tone } = $derived(verdictOf(result));
</script>

<span title={result.message}><ToneIcon {tone} />{label}</span>

<style>
  span {
    display: inline-flex;
    gap: 5px;
    vertical-align: top;
    white-space: nowrap;
  }
</style>
