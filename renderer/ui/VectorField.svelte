<!-- @component One field for each component, named "LABEL x", "LABEL y" and so on. An undefined component is shown empty. -->
<script lang="ts" generics="Component extends number | undefined">
  import { AXES } from '../../src/model/schema/basics';
  import type { Quantity } from '../../src/model/units';
  import { units } from '../state/units.svelte';
  import QuantityField from './QuantityField.svelte';
  import type { Range } from './range';

  interface Props extends Range {
    label: string;
    quantity: Quantity;
    value: readonly Component[];
    onchange: (value: (Component | number)[], axis: number) => void;
    placeholder?: string;
    disabled?: boolean;
  }
  const { label, quantity, value, onchange, ...rest }: Props = $props();

  const symbol = $derived(units.symbol(quantity));
</script>

<div class="vector">
  <span class="muted">{label}{symbol ? ` (${symbol})` : ''}</span>
  <div class="row">
    {#each value as component, axis (axis)}
      <QuantityField
        bare
        label="{label} {AXES[axis]}"
        prefix={AXES[axis]}
        suffix=""
        {quantity}
        value={component}
        onchange={(changed) =>
          onchange(
            value.map((old, index) => (index === axis ? changed : old)),
            axis,
          )}
        {...rest}
      />
    {/each}
  </div>
</div>

<style>
  .vector {
    display: grid;
    gap: 3px;
    min-width: 0;
  }
</style>
