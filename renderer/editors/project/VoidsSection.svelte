<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { addVoid, setVoids } from '../../../src/model/edits';
  import { suggestedVoid } from '../../../src/model/edits/suggestions';
  import { doc } from '../../state/document.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Section from '../../ui/Section.svelte';
  import { enter } from '../editing';
  import BoxFields from '../parts/BoxFields.svelte';
  import Card from '../parts/Card.svelte';

  const voids = $derived(doc.project.candidates?.voids ?? []);
</script>

<Section title="Voids">
  {#snippet actions()}
    <IconButton
      small
      label="Add void"
      icon={Plus}
      onclick={() => doc.commit('Add void', (project) => addVoid(project, suggestedVoid(project)))}
    />
  {/snippet}
  {#each voids as box, index (index)}
    <Card
      title="Void {index + 1}"
      onremove={() => doc.commit('Remove void', (project) => setVoids(project, voids.toSpliced(index, 1)))}
    >
      <BoxFields
        {box}
        onchange={(changed) =>
          enter('Change void', (project) => setVoids(project, voids.with(index, changed)))}
      />
    </Card>
  {:else}
    <p class="note">A void is a box that no candidate bar may cross, such as a doorway or a clearance.</p>
  {/each}
</Section>
