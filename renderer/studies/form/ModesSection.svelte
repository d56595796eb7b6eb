<script lang="ts">
  import type { Study } from '../../../src/model/schema';
  import { optionsOf } from '../../ui/options';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import { editStudy } from '../edit-study';

  const { study }: { study: Study } = $props();

  const KINDS = optionsOf({ buckling: 'Buckling modes', vibration: 'Vibration modes' });
  const summary = $derived(
    KINDS.flatMap(({ value }) => (study.modes?.[value] ? `${study.modes[value]} ${value}` : [])).join(', '),
  );

  function setCount(kind: string, count?: number): void {
    editStudy('Change the modes', (draft) => (draft.modes = { ...draft.modes, [kind]: count || undefined }));
  }
</script>

<Section title="Modes" open={false} summary={summary || 'None'}>
  {#each KINDS as { value: kind, label } (kind)}
    <QuantityField
      {label}
      quantity="ratio"
      integer
      min={0}
      max={200}
      placeholder="0"
      value={study.modes?.[kind]}
      onchange={(count) => setCount(kind, count)}
      onclear={() => setCount(kind)}
    />
  {/each}
  <Select
    label="Member mass"
    value={study.massMatrix ?? 'consistent'}
    options={optionsOf({ consistent: 'Spread (consistent)', lumped: 'At the nodes (lumped)' })}
    onchange={(kind) =>
      editStudy(
        'Change the mass matrix',
        (draft) => (draft.massMatrix = kind === 'lumped' ? kind : undefined),
      )}
  />
</Section>
