<script lang="ts">
  import type { Limits } from '../../../src/model/schema';
  import { units } from '../../state/units.svelte';
  import { optionsOf } from '../../ui/options';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import { setLimit } from '../edit-study';
  import { LIMIT_WORDS } from '../../../src/model/wording/study';
  import Option from './Option.svelte';

  const { code }: { code: Limits['code'] } = $props();

  const STANDARDS = optionsOf({ 'EN1993-1-1': 'EN 1993-1-1', AISC360: 'AISC 360 (LRFD)' });
  const FACTORS = optionsOf({ gammaM0: 'γM0', gammaM1: 'γM1' });
  const localStandard = $derived(units.display.system === 'US' ? 'AISC360' : 'EN1993-1-1');
</script>

<Option
  label={LIMIT_WORDS.code}
  hint="Member resistance by a steel standard, from the yield strength."
  on={code !== undefined}
  ontoggle={(on) => setLimit('code', on ? { standard: localStandard } : undefined)}
>
  <Select
    label="Standard"
    value={code?.standard}
    options={STANDARDS}
    onchange={(standard) => setLimit('code', { standard })}
  />
  {#if code?.standard === 'EN1993-1-1'}
    {#each FACTORS as { value: key, label } (key)}
      <QuantityField
        {label}
        quantity="ratio"
        above={0}
        placeholder="1"
        value={code[key]}
        onchange={(factor) => setLimit('code', { ...code, [key]: factor })}
        onclear={() => setLimit('code', { ...code, [key]: undefined })}
      />
    {/each}
  {/if}
</Option>
