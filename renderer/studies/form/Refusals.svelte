<script lang="ts">
  import type { MethodInfo } from '../../../src/model/studies/plan';
  import { formatCount } from '../../../src/model/units';

  const { methods }: { methods: readonly MethodInfo[] } = $props();
</script>

{#if methods.length > 0}
  <details>
    <summary class="link">{formatCount(methods.length, 'method')} cannot take this study</summary>
    <dl>
      {#each methods as { id, label, refusals } (id)}
        <dt>{label}</dt>
        <dd class="note">{refusals.join('; ')}</dd>
      {/each}
    </dl>
  </details>
{/if}

<style>
  summary {
    padding: 4px 0;
  }
  dt {
    margin-top: 6px;
  }
  dd::first-letter {
    text-transform: uppercase;
  }
</style>
