<!-- @component A number in the file's units, shown and typed in the display units. It may be left empty only with `onclear`. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Quantity } from '../../src/model/units';
  import { units as projectUnits, type DisplayUnits } from '../state/units.svelte';
  import { requireInRange, type Range } from './range';
  import TextField from './TextField.svelte';

  interface Props extends Range, Omit<ComponentProps<typeof TextField>, 'value' | 'onchange'> {
    quantity: Quantity;
    value: number | undefined;
    onchange: (value: number) => void;
    onclear?: () => void;
    /** For a value that is not in the open project's units. */
    units?: DisplayUnits;

    /** In place of the unit's symbol. */
    suffix?: string;
  }
  const {
    quantity,
    value,
    onchange,
    onclear,
    units = projectUnits,
    suffix,
    min,
    max,
    above,
    below,
    integer,
    ...rest
  }: Props = $props();

  function accept(text: string): void {
    if (onclear && text.trim() === '') return onclear();
    const parsed = units.parse(text, quantity);
    requireInRange(parsed, { min, max, above, below, integer }, (limit) => units.format(limit, quantity));
    onchange(parsed);
  }
</script>

<TextField
  value={value === undefined ? '' : units.editable(value, quantity)}
  suffix={suffix ?? units.symbol(quantity)}
  onchange={accept}
  {...rest}
/>
