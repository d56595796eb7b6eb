<!-- @component The time since it appeared. -->
<script lang="ts">
  import { formatDuration } from '../../src/model/wording/verdict';

  const start = performance.now();
  let seconds = $state(0);

  $effect(() => {
    const timer = setInterval(() => (seconds = Math.round((performance.now() - start) / 1000)), 1000);
    return () => clearInterval(timer);
  });
</script>

{#if seconds > 0}<span>· {formatDuration(seconds)}</span>{/if}
