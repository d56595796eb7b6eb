<script lang="ts">
  import Sigma from '@lucide/svelte/icons/sigma';
  import { addCombination, removeCase, setFactor } from '../../../src/model/edits';
  import type { Combination } from '../../../src/model/schema';
  import { formatDigits } from '../../../src/model/units';
  import { doc } from '../../state/document.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { addAndInspect, enter, renameInspected } from '../editing';
  import Heading from '../parts/Heading.svelte';

  const { combination }: { combination: Combination } = $props();

  const { id } = $derived(combination);
  const factors = $derived(new Map(Object.entries(combination.factors)));
  const formula = $derived(
    [...factors]
      .map(
        ([name, factor], index) =>
          `${factor < 0 ? '− ' : index > 0 ? '+ ' : ''}${formatDigits(Math.abs(factor))} × ${name}`,
      )
      .join(' '),
  );
</script>

<Heading
  icon={Sigma}
  title={id}
  detail={formula || 'Combination of no loads'}
  noun="combination"
  onduplicate={() =>
    addAndInspect('Duplicate combination', 'combination', (project) => addCombination(project, combination))}
  ondelete={() => doc.commit('Delete combination', (project) => removeCase(project, id))}
/>
<Section title="Combination">
  <TextField label="Name" value={id} onchange={(name) => renameInspected('case', id, name)} />
</Section>
<Section title="Factors">
  {#each doc.project.loadCases as { id: caseId } (caseId)}
    {@const set = (factor?: number): void =>
      enter('Set load factor', (project) => setFactor(project, id, caseId, factor))}
    <QuantityField
      label={caseId}
      quantity="ratio"
      prefix="×"
      placeholder="Left out"
      value={factors.get(caseId)}
      onchange={set}
      onclear={set}
    />
  {:else}
    <p class="muted">There is no load case to combine yet.</p>
  {/each}
  <p class="note">
    Once a project has combinations, a study uses them in place of the load cases, unless it names its own.
  </p>
</Section>
