<!-- @component The uncertain load on the selected nodes. -->
<script lang="ts">
  import { shared } from '../editors/mixed';
  import { doc } from '../state/document.svelte';
  import { selection } from '../state/selection.svelte';
  import Option from '../studies/form/Option.svelte';
  import SetField from '../studies/form/SetField.svelte';
  import QuantityField from '../ui/QuantityField.svelte';
  import Select from '../ui/Select.svelte';
  import { changeUncertainty, loadSelectedNodes } from './edit-uncertainty';
  import { nodeLoadsOf, type Loads } from '../../src/model/loads/node-loads';
  import { directionWords } from '../../src/model/wording/uncertainty';

  const { loads }: { loads: Loads | undefined } = $props();

  /** Sets of axes, written as their numbers. */
  const WAYS = { 2: ['01', '0', '1'], 3: ['012', '01', '2', '0', '1'] };

  const dimension = $derived(doc.project.dimension);
  const present = $derived.by(() => {
    const byNode = loads && nodeLoadsOf(loads);
    return [...selection.nodes].map((node) => byNode?.get(node));
  });
  const isOne = $derived(present.length === 1);
  const axesOf = (way: string): number[] => [...way].map(Number);
</script>

{#if loads?.patterns === 'all'}
  <p class="note">
    Every free node may take an extra load.
    <button type="button" class="link" onclick={() => loadSelectedNodes({ force: loads.size || 1 })}>
      Keep it for the selection alone
    </button>
  </p>
{:else}
  <Option
    label="{isOne ? 'This node' : 'These nodes'} may take an extra load"
    hint="Of either sign, on top of each case."
    on={present.some(Boolean)}
    ontoggle={(on) => loadSelectedNodes(on ? {} : undefined)}
  >
    <QuantityField
      label="Up to"
      quantity="force"
      above={0}
      {...shared(present, (load) => load?.force || undefined, 'Mixed')}
      onchange={(force) => loadSelectedNodes({ force })}
    />
    <Select
      label="Acting"
      {...shared(present, (load) => load?.axes.join(''), 'Mixed')}
      options={WAYS[dimension].map((way) => ({ value: way, label: directionWords(axesOf(way), dimension) }))}
      onchange={(way) => loadSelectedNodes({ axes: axesOf(way) })}
    />
    {#if loads}
      <SetField value={loads.set} onchange={(set) => changeUncertainty({ loads: { ...loads, set } })} />
    {/if}
  </Option>
{/if}
