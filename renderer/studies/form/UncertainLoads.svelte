<script lang="ts">
  import { loadSizeQuantity } from '../../../src/model/edits/convert-results';
  import type { NodalLoad, Study } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import { firstForce } from '../../uncertainty/edit-uncertainty';
  import type { Loads } from '../../../src/model/loads/node-loads';
  import { nodesForNewEntry } from '../edit-study';
  import Entries from './Entries.svelte';
  import LoadPattern from './LoadPattern.svelte';
  import Option from './Option.svelte';
  import SetField from './SetField.svelte';

  const { study, onchange }: { study: Study; onchange: (loads: Loads | undefined) => void } = $props();

  const loads = $derived(study.uncertainty?.loads);

  /** One pattern for each axis at each node. */
  function createPatterns(): NodalLoad[][] {
    const axes = Array.from({ length: doc.project.dimension }, (_, axis) => axis);
    const size = firstForce();
    return nodesForNewEntry().flatMap((node) =>
      axes.map((axis) => [{ node, force: axes.map((other) => (other === axis ? size : 0)) }]),
    );
  }

  const anywhere = (set: Loads['set']): Loads => ({ set, size: firstForce(), patterns: 'all' });

  function setPatterns(from: Loads, changed: NodalLoad[][]): void {
    const patterns = changed.filter((pattern) => pattern.length > 0);
    onchange(patterns.length > 0 ? { ...from, patterns } : undefined);
  }
</script>

<Option
  label="Loads may vary"
  hint="Further forces of either sign, on top of each case. For a whole load case that may vary, such as wind, give a combination with each extreme factor instead."
  on={loads !== undefined}
  ontoggle={(on) => onchange(on ? anywhere('ellipsoid') : undefined)}
>
  {#if loads}
    <Select
      label="Where"
      value={loads.patterns === 'all'}
      options={[
        { value: true, label: 'Any node, any way' },
        { value: false, label: 'Listed patterns' },
      ]}
      onchange={(isAll) =>
        isAll ? onchange(anywhere(loads.set)) : setPatterns({ ...loads, size: 1 }, createPatterns())}
    />
    {#if study.goal === 'max-robustness'}
      <p class="note">The study finds the largest size that the limits allow.</p>
    {:else}
      <QuantityField
        label={loads.patterns === 'all' ? 'Up to' : 'Factor up to'}
        quantity={loadSizeQuantity(study)}
        min={0}
        value={loads.size}
        onchange={(size) => onchange({ ...loads, size })}
      />
    {/if}
    <SetField value={loads.set} onchange={(set) => onchange({ ...loads, set })} />
    {#if loads.patterns !== 'all'}
      <Entries
        noun="pattern"
        addLabel={selection.nodes.size > 0 ? 'Add for the selected nodes' : 'Add patterns'}
        entries={loads.patterns}
        create={createPatterns}
        onchange={(patterns) => setPatterns(loads, patterns)}
      >
        {#snippet entry(pattern, change)}<LoadPattern {pattern} onchange={change} />{/snippet}
      </Entries>
    {/if}
  {/if}
</Option>
