<!-- @component Forces that rise and fall together. -->
<script lang="ts">
  import type { NodalLoad } from '../../../src/model/schema';
  import QuantityField from '../../ui/QuantityField.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import NodeField from './NodeField.svelte';

  const { pattern, onchange }: { pattern: readonly NodalLoad[]; onchange: (pattern: NodalLoad[]) => void } =
    $props();
</script>

{#each pattern as load, index (index)}
  {@const change = (changes: Partial<NodalLoad>): void =>
    onchange(pattern.with(index, { ...load, ...changes }))}
  <NodeField value={load.node} onchange={(node) => change({ node })} />
  <VectorField label="Force" quantity="force" value={load.force} onchange={(force) => change({ force })} />
  {#if Array.isArray(load.moment)}
    <VectorField
      label="Moment"
      quantity="moment"
      value={load.moment}
      onchange={(moment) => change({ moment })}
    />
  {:else if load.moment !== undefined}
    <QuantityField
      label="Moment"
      quantity="moment"
      value={load.moment}
      onchange={(moment) => change({ moment })}
    />
  {/if}
  <div class="row">
    <button type="button" class="link" onclick={() => onchange(pattern.toSpliced(index + 1, 0, load))}>
      Add a node
    </button>
    {#if load.moment === undefined}
      <button
        type="button"
        class="link"
        onclick={() => change({ moment: load.force.length === 3 ? [0, 0, 0] : 0 })}
      >
        Add a moment
      </button>
    {/if}
    {#if pattern.length > 1}
      <button type="button" class="link" onclick={() => onchange(pattern.toSpliced(index, 1))}>Remove</button>
    {/if}
  </div>
{/each}

<style>
  .row {
    flex-wrap: wrap;
    gap: 2px 10px;
    font-size: var(--text-small);
  }
</style>
