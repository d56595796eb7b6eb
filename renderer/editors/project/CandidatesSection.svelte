<script lang="ts">
  import { changeCandidates, removeCandidates } from '../../../src/model/edits';
  import { doc } from '../../state/document.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import { idOptions } from '../../ui/options';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import Select from '../../ui/Select.svelte';
  import { enter, sectionOptions } from '../editing';

  const { candidates } = $derived(doc.project);

  function change(changes: Parameters<typeof changeCandidates>[1]): void {
    enter('Change candidate bars', (project) => changeCandidates(project, changes));
  }
</script>

<Section title="Candidate bars">
  <Checkbox
    label="A study may join any two nodes"
    value={candidates !== undefined}
    onchange={(isOn) => (isOn ? change({}) : doc.commit('Remove candidate bars', removeCandidates))}
  />
  {#if candidates}
    <Select
      label="Material"
      value={candidates.material}
      options={idOptions(doc.project.materials)}
      onchange={(material) => change({ material })}
    />
    <Select
      label="Section"
      value={candidates.section ?? null}
      options={sectionOptions(doc.project)}
      onchange={(id) => change({ section: id ?? undefined })}
    />
    <QuantityField
      label="Longest bar"
      quantity="length"
      above={0}
      placeholder="No limit"
      value={candidates.maxLength}
      onchange={(maxLength) => change({ maxLength })}
      onclear={() => change({ maxLength: undefined })}
    />
    <Checkbox
      label="Bars may pass through other nodes"
      value={candidates.overlaps}
      onchange={(isOn) => change({ overlaps: isOn || undefined })}
    />
  {/if}
</Section>
