<script lang="ts">
  import type { Study } from '../../../src/model/schema';
  import Checkbox from '../../ui/Checkbox.svelte';
  import { optionsOf } from '../../ui/options';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import { editStudy } from '../edit-study';
  import { planner } from '../planner.svelte';
  import { withoutMethod } from '../study-edits';
  import Refusals from './Refusals.svelte';

  const { study }: { study: Study } = $props();

  const COMMON = [
    { key: 'timeLimit', label: 'Time limit', quantity: 'time', placeholder: 'None', above: 0 },
    { key: 'gap', label: 'Optimal within', quantity: 'percent', placeholder: '0.01', above: 0, below: 1 },
    {
      key: 'seed',
      label: 'Random seed',
      quantity: 'ratio',
      placeholder: 'Default',
      integer: true,
      min: 0,
      max: 2 ** 31,
    },
  ] as const;

  const methods = $derived(planner.plan?.methods ?? []);
  const method = $derived(methods.find(({ id }) => id === (study.method ?? planner.plan?.method)));
  const choices = $derived([
    { value: undefined, label: 'Automatic' },
    ...methods
      .filter(({ id, refusals }) => refusals.length === 0 || id === study.method)
      .map(({ id, label }) => ({ value: id, label })),
  ]);
  /** Settings in the file that the present method does not declare. */
  const strays = $derived(
    Object.keys(study.options ?? {}).filter(
      (key) => planner.plan && ![...COMMON, ...(method?.options ?? [])].some((option) => option.key === key),
    ),
  );

  function setMethod(id: string | undefined): void {
    editStudy('Change the method', (draft) =>
      Object.assign(draft, { options: withoutMethod(study).options, method: id }),
    );
  }

  function setOption(key: string, value?: number | string | boolean): void {
    editStudy(
      'Change a setting',
      (draft) => (draft.options = { ...draft.options, [key]: value } as Study['options']),
    );
  }

  function numberOf(key: string): number | undefined {
    const value = study.options?.[key];
    return typeof value === 'number' ? value : undefined;
  }
</script>

<Section
  title="Advanced"
  open={false}
  summary={study.method ? planner.methodLabel(study.method) : 'Automatic method'}
>
  <Select
    label="Method"
    value={study.method}
    placeholder={study.method}
    options={choices}
    hint={method?.summary}
    onchange={setMethod}
  />
  {#each method?.options ?? [] as option (option.key)}
    {@const { key, label } = option}
    {@const value = study.options?.[key] ?? option.default}
    {#if option.type === 'choice'}
      <Select
        {label}
        {value}
        placeholder={String(value)}
        options={optionsOf(option.choices)}
        onchange={(choice) => setOption(key, choice)}
      />
    {:else if option.type === 'switch'}
      <Checkbox {label} value={value === true} onchange={(on) => setOption(key, on)} />
    {:else}
      <QuantityField
        {label}
        quantity="ratio"
        min={option.min}
        max={option.max}
        integer={option.integer}
        placeholder={String(option.default ?? 'Automatic')}
        value={numberOf(key)}
        onchange={(number) => setOption(key, number)}
        onclear={() => setOption(key)}
      />
    {/if}
  {/each}
  {#each strays as key (key)}
    <Checkbox
      label="{key} = {study.options?.[key]}"
      title="A setting of another method"
      value
      onchange={() => setOption(key)}
    />
  {/each}
  {#each COMMON as { key, ...field } (key)}
    <QuantityField
      {...field}
      value={numberOf(key)}
      onchange={(number) => setOption(key, number)}
      onclear={() => setOption(key)}
    />
  {/each}
  <Refusals methods={methods.filter(({ refusals }) => refusals.length > 0)} />
</Section>
