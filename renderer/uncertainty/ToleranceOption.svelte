<script lang="ts">
  import type { Study } from '../../src/model/schema';
  import { doc } from '../state/document.svelte';
  import { roughly, spanOf } from '../studies/first-values';
  import Option from '../studies/form/Option.svelte';
  import SetField from '../studies/form/SetField.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import { changeUncertainty } from './edit-uncertainty';
  import { TOLERANCES, type Tolerance } from '../../src/model/wording/uncertainty';

  const { study, key }: { study: Study; key: Tolerance } = $props();

  const { noun, hint, quantity } = $derived(TOLERANCES[key]);
  const tolerance = $derived(study.uncertainty?.[key]);

  const firstSize = (): number => (key === 'positions' ? roughly(spanOf(doc.project) / 1000) : 0.05);
  const change = (changed: typeof tolerance): void => changeUncertainty({ [key]: changed });
</script>

<Option
  label="{noun} may be off"
  {hint}
  on={tolerance !== undefined}
  ontoggle={(on) => change(on ? { set: 'box', size: firstSize() } : undefined)}
>
  {#if tolerance}
    <QuantityField
      label="By up to"
      {quantity}
      min={0}
      below={quantity === 'percent' ? 1 : undefined}
      value={tolerance.size}
      onchange={(size) => change({ ...tolerance, size })}
    />
    <SetField value={tolerance.set} onchange={(set) => change({ ...tolerance, set })} />
  {/if}
</Option>
