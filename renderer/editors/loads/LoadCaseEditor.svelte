<script lang="ts">
  import ArrowDownToLine from '@lucide/svelte/icons/arrow-down-to-line';
  import { addLoadCase, changeLoadCase, removeCase } from '../../../src/model/edits';
  import { loadsOf } from '../../../src/model/loads/kinds';
  import type { LoadCase } from '../../../src/model/schema';
  import { formatCount } from '../../../src/model/units';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import { units } from '../../state/units.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Section from '../../ui/Section.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { addAndInspect, renameInspected } from '../editing';
  import Heading from '../parts/Heading.svelte';
  import { LOAD_WORDS, OFFERED_LOADS } from './offered';
  import { describeForce, loadGroups, totalForce } from '../../../src/model/wording/loads';

  const { loadCase }: { loadCase: LoadCase } = $props();

  const MOST_GROUPS = 30;

  const { id } = $derived(loadCase);
  const count = $derived(OFFERED_LOADS.reduce((sum, kind) => sum + loadsOf(loadCase, kind).length, 0));
  const groups = $derived(OFFERED_LOADS.flatMap((kind) => loadGroups(loadCase, kind, units.display)));

  const total = $derived(totalForce(doc.project, loadCase));

  function toggle(label: string, key: 'selfWeight' | 'lumped', isOn: boolean): void {
    doc.commit(label, (project) => changeLoadCase(project, id, { [key]: isOn || undefined }));
  }
</script>

<Heading
  icon={ArrowDownToLine}
  title={id}
  detail="{formatCount(count, 'load')}{loadCase.selfWeight ? ' and self-weight' : ''}"
  noun="load case"
  onduplicate={() =>
    addAndInspect('Duplicate load case', 'loadCase', (project) => addLoadCase(project, loadCase))}
  ondelete={() => doc.commit('Delete load case', (project) => removeCase(project, id))}
/>
<Section title="Load case">
  <TextField label="Name" value={id} onchange={(name) => renameInspected('case', id, name)} />
  <Checkbox
    label="Include self-weight"
    value={loadCase.selfWeight}
    onchange={(isOn) => toggle('Set self-weight', 'selfWeight', isOn)}
  />
  <Checkbox
    label="Lump loads on beams at their ends"
    title="Loads along beams then cause no fixed-end moments"
    value={loadCase.lumped}
    onchange={(isOn) => toggle('Set lumped loads', 'lumped', isOn)}
  />
</Section>
<Section title="Loads">
  {#if total?.some(Boolean)}<p class="muted">
      In all, {describeForce(total, units.display)}{loadCase.selfWeight ? ', besides self-weight' : ''}.
    </p>{/if}
  {#if groups.length > 0}
    <ul>
      {#each groups.slice(0, MOST_GROUPS) as group, index (index)}
        <li>
          <button type="button" title="Select and edit" onclick={() => selection.select(group)}>
            <span class="truncate">{group.figures}</span>
            <span class="note truncate">{LOAD_WORDS[group.kind]} on {group.where}</span>
          </button>
        </li>
      {/each}
    </ul>
  {/if}
  {#if groups.length > MOST_GROUPS}<p class="note">The rest are in the table of loads.</p>{/if}
  <p class="note">To add a load to this case, select nodes or members in the view.</p>
</Section>

<style>
  ul {
    margin: 0 -6px;
  }
  button {
    display: grid;
    width: 100%;
    padding: 4px 6px;
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--hover);
  }
</style>
