<script lang="ts">
  import { shown } from '../state/shown.svelte';
  import LimitChecks from './LimitChecks.svelte';
  import ModelChecks from './ModelChecks.svelte';
</script>

<div class="checks">
  <section>
    <h3>Model</h3>
    <ModelChecks />
  </section>
  {#if shown.current}
    <section class="limits">
      <h3>
        {shown.current.label}
        {#if shown.stale}<span class="note">Out of date</span>{/if}
      </h3>
      <LimitChecks result={shown.current.result} />
    </section>
  {/if}
</div>

<style>
  .checks {
    display: flex;
    min-height: 100%;
  }
  section {
    flex: 2;
    min-width: 0;
  }
  .limits {
    flex: 3.5;
    border-left: 1px solid var(--line);
  }
  h3 {
    padding: 8px 12px 0;
    font-weight: 600;
  }
  .note {
    margin-left: 6px;
    font-weight: 400;
  }
</style>
