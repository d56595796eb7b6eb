<script lang="ts">
  import type { Study } from '../../src/model/schema';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import { batches } from './batches.svelte';
  import { evenlySpaced, firstRange, parametersOf, uncertaintyScale } from './parameters';
  import TradeOff from './TradeOff.svelte';

  const { study }: { study: Study | undefined } = $props();

  const sweep = $derived(batches.sweep?.batch.isOfActiveStudy ? batches.sweep : undefined);
  const parameters = $derived(
    study && study.goal !== 'analyse' ? [...uncertaintyScale(study), ...parametersOf(study)] : [],
  );

  let key = $derived(sweep?.parameter.key);
  let count = $derived(sweep?.values.length ?? 5);
  const parameter = $derived(parameters.find((other) => other.key === key) ?? parameters.at(0));
  let ends = $derived.by(() => {
    if (sweep && sweep.parameter.key === parameter?.key)
      return [sweep.values[0], sweep.values[sweep.values.length - 1]];
    return parameter ? firstRange(parameter) : [];
  });
</script>

{#if study && parameter}
  <div class="sweep">
    <div class="form stack">
      <Select
        label="Vary"
        value={parameter.key}
        options={parameters.map(({ key, label }) => ({ value: key, label }))}
        onchange={(chosen) => (key = chosen)}
      />
      {#each ['From', 'To'] as label, end (label)}
        <QuantityField
          {label}
          quantity={parameter.quantity}
          {...parameter.range}
          value={ends[end]}
          onchange={(value) => (ends = ends.with(end, value))}
        />
      {/each}
      <div class="row">
        <div class="grow">
          <QuantityField
            label="Points"
            quantity="ratio"
            integer
            min={2}
            max={50}
            value={count}
            onchange={(value) => (count = value)}
          />
        </div>
        <Button
          disabled={sweep?.batch.busy || ends[0] === ends[1]}
          onclick={() => batches.runSweep(study, parameter, evenlySpaced(ends[0], ends[1], count))}
        >
          Run sweep
        </Button>
      </div>
    </div>
    {#if sweep}
      <TradeOff {...sweep} />
    {:else}
      <div class="grow">
        <EmptyState
          title="What does this limit cost?"
          message="The study is solved at each value. Each point of the curve opens its design."
        />
      </div>
    {/if}
  </div>
{:else}
  <EmptyState
    title="Nothing to sweep yet"
    message="Give a design study a figure to vary, such as a buckling factor, a displacement limit or a joint cost."
  />
{/if}

<style>
  .sweep {
    display: flex;
    height: 100%;
  }
  .form {
    --label-width: 40px;
    flex: none;
    width: 230px;
    padding: 10px 12px;
    overflow-y: auto;
    border-right: 1px solid var(--line);
  }
</style>
