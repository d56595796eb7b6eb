<script lang="ts">
  import type { Study } from '../../src/model/schema';
  import { formatBytes } from '../../src/model/units';
  import Notice from '../ui/Notice.svelte';
  import { planner } from './planner.svelte';

  const { study }: { study: Study } = $props();
  const { plan } = $derived(planner);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a long list of problems must scroll by keyboard) -->
<section class="stack" aria-label="What will run" tabindex="0">
  {#each plan?.problems ?? [] as problem, index (index)}
    <Notice tone="warn">{problem}</Notice>
  {:else}
    {#if plan?.method}
      <div>
        <p>
          <span class="muted">{study.method ? 'Your method:' : 'Will run:'}</span>
          <strong>{planner.methodLabel(plan.method)}</strong>
        </p>
        {#if plan.estimate}
          <p class="note">
            {plan.estimate.size}{#if plan.estimate.large}. A longer job, in about {formatBytes(
                plan.estimate.bytes,
              )} of memory.{/if}
          </p>
        {/if}
      </div>
    {:else}
      <p class="muted">Checking the study…</p>
    {/if}
  {/each}
</section>

<style>
  section {
    flex: none;
    min-height: 50px;
    max-height: 40%;
    padding: 8px 12px;
    overflow-y: auto;
    border-top: 1px solid var(--line);
    background: var(--surface-sunken);
  }
  strong {
    font-weight: 500;
  }
</style>
