<script lang="ts">
  import type { Limits, Study } from '../../../src/model/schema';
  import type { Quantity } from '../../../src/model/units';
  import { doc } from '../../state/document.svelte';
  import { shown } from '../../state/shown.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import { setLimit } from '../edit-study';
  import { drawnVolume, largestLoad, roughly, spanOf } from '../first-values';
  import { LIMIT_WORDS } from '../../../src/model/wording/study';
  import AreaLimit from './AreaLimit.svelte';
  import CodeLimit from './CodeLimit.svelte';
  import DisplacementLimit from './DisplacementLimit.svelte';
  import Option from './Option.svelte';
  import OrderLimit from './OrderLimit.svelte';

  const { study }: { study: Study } = $props();
  const limits: Limits = $derived(study.limits ?? {});

  const SWITCHES = {
    stress: 'As each material allows, either way.',
    memberBuckling: 'No member carries more than its Euler load.',
  };

  const FIGURES = {
    stability: {
      label: 'Load factor',
      quantity: 'ratio',
      hint: 'The whole structure does not buckle under this many times its loads.',
      first: () => 1,
    },
    frequency: {
      label: 'At least',
      quantity: 'frequency',
      hint: 'The first natural frequency.',
      first: () => 5,
    },
    volume: {
      label: 'At most',
      quantity: 'volume',
      hint: 'The material in all the members.',
      first: () => roughly(shown.current?.result.volume || drawnVolume(doc.project)),
    },
    compliance: {
      label: 'At most',
      quantity: 'energy',
      hint: 'Loads times their displacements, in the worst case. Less is stiffer.',
      first: () =>
        roughly(shown.current?.result.compliance || (largestLoad(doc.project) * spanOf(doc.project)) / 250),
    },
  } satisfies Record<string, { label: string; quantity: Quantity; hint: string; first: () => number }>;
</script>

{#snippet tick(kind: keyof typeof SWITCHES)}
  <Option
    label={LIMIT_WORDS[kind]}
    hint={SWITCHES[kind]}
    on={limits[kind] ?? false}
    ontoggle={(on) => setLimit(kind, on || undefined)}
  />
{/snippet}

{#snippet figure(kind: keyof typeof FIGURES)}
  {@const { label, quantity, hint, first } = FIGURES[kind]}
  <Option
    label={LIMIT_WORDS[kind]}
    {hint}
    on={limits[kind] !== undefined}
    ontoggle={(on) => setLimit(kind, on ? first() : undefined)}
  >
    <QuantityField
      {label}
      {quantity}
      above={0}
      value={limits[kind]}
      onchange={(value) => setLimit(kind, value)}
    />
  </Option>
{/snippet}

<Section title="Limits" summary="{Object.keys(limits).length || 'None'} set">
  {@render tick('stress')}
  {@render figure('stability')}
  {@render tick('memberBuckling')}
  <CodeLimit code={limits.code} />
  <DisplacementLimit {study} />
  {@render figure('frequency')}
  {@render figure('volume')}
  {@render figure('compliance')}
  <AreaLimit area={limits.area} />
  <OrderLimit order={limits.order ?? []} />
</Section>
