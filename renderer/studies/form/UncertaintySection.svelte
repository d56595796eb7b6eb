<script lang="ts">
  import type { Study, Uncertainty } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import { editStudy } from '../edit-study';
  import { roughly, spanOf } from '../first-values';
  import Option from './Option.svelte';
  import SetField from './SetField.svelte';
  import UncertainLoads from './UncertainLoads.svelte';

  const { study }: { study: Study } = $props();

  const TOLERANCES = [
    { key: 'areas', label: 'Areas may be off', hint: 'Each member’s area, either way.', quantity: 'percent' },
    {
      key: 'modulus',
      label: 'Stiffness may be off',
      hint: 'Each member’s modulus E, either way.',
      quantity: 'percent',
    },
    {
      key: 'positions',
      label: 'Joints may be off',
      hint: 'Each coordinate of each unsupported node.',
      quantity: 'displacement',
    },
  ] as const;

  const kinds = $derived(Object.keys(study.uncertainty ?? {}));

  function change(changes: Uncertainty): void {
    editStudy(
      'Change the uncertainty',
      (draft) => (draft.uncertainty = { ...draft.uncertainty, ...changes }),
    );
  }

  const firstSize = (key: string): number =>
    key === 'positions' ? roughly(spanOf(doc.project) / 1000) : 0.05;
  // svelte-ignore state_referenced_locally
  let open = $state(kinds.length > 0);
</script>

<Section
  title="Uncertainty"
  bind:open
  summary={kinds.join(', ').replace(/^./, (first) => first.toUpperCase()) || 'None'}
>
  <UncertainLoads {study} onchange={(loads) => change({ loads })} />
  {#each TOLERANCES as { key, label, hint, quantity } (key)}
    {@const tolerance = study.uncertainty?.[key]}
    <Option
      {label}
      {hint}
      on={tolerance !== undefined}
      ontoggle={(on) => change({ [key]: on ? { set: 'box', size: firstSize(key) } : undefined })}
    >
      {#if tolerance}
        <QuantityField
          label="By up to"
          {quantity}
          min={0}
          below={quantity === 'percent' ? 1 : undefined}
          value={tolerance.size}
          onchange={(size) => change({ [key]: { ...tolerance, size } })}
        />
        <SetField value={tolerance.set} onchange={(set) => change({ [key]: { ...tolerance, set } })} />
      {/if}
    </Option>
  {/each}
</Section>
