<script lang="ts">
  import type { Study } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import Section from '../../ui/Section.svelte';
  import { editStudy } from '../edit-study';
  import { usualCases } from '../usual-cases';
  import CasePicker from './CasePicker.svelte';

  const { study }: { study: Study } = $props();
  const usual = $derived(usualCases(doc.project));
</script>

<Section title="Loads" open={false} summary={(study.cases ?? usual.ids).join(', ') || 'None'}>
  <CasePicker
    value={study.cases}
    {usual}
    onchange={(cases) => editStudy('Change the cases', (draft) => (draft.cases = cases))}
  />
  {#if study.cases?.length === 0}<p class="note">
      No nominal load: only uncertain loads and frequencies count.
    </p>{/if}
</Section>
