<script lang="ts">
  import type { Limits } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import { units } from '../../state/units.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import { requireInRange } from '../../ui/range';
  import TextField from '../../ui/TextField.svelte';
  import { setLimit } from '../edit-study';
  import { roughly, typicalArea } from '../first-values';
  import { LIMIT_WORDS } from '../../../src/model/wording/study';
  import Option from './Option.svelte';

  const { area }: { area: Limits['area'] } = $props();

  const change = (changes: Limits['area']): void => setLimit('area', { ...area, ...changes });

  function setList(text: string): void {
    const list = text
      .split(/;|,\s/)
      .filter((part) => part.trim() !== '')
      .map((part) => units.parse(part, 'area'));
    for (const value of list) requireInRange(value, { min: 0 }, String);
    change({ list: list.toSorted((a, b) => a - b) });
  }
</script>

<Option
  label={LIMIT_WORDS.area}
  hint="For members with no bounds of their own. Without a minimum, members may vanish."
  on={area !== undefined}
  ontoggle={(on) => setLimit('area', on ? { min: roughly(typicalArea(doc.project) / 20) } : undefined)}
>
  <QuantityField
    label="At least"
    quantity="area"
    min={0}
    max={area?.max}
    placeholder="0"
    value={area?.min}
    onchange={(min) => change({ min })}
    onclear={() => change({ min: undefined })}
  />
  <QuantityField
    label="At most"
    quantity="area"
    above={0}
    min={area?.min}
    placeholder="No limit"
    value={area?.max}
    onchange={(max) => change({ max })}
    onclear={() => change({ max: undefined })}
  />
  <TextField
    label="Only these"
    placeholder="100; 250; 400"
    suffix={units.symbol('area')}
    value={area?.list?.map((value) => units.editable(value, 'area')).join('; ')}
    onchange={setList}
  />
</Option>
