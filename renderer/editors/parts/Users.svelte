<!-- @component The members that use a material or a section. -->
<script lang="ts">
  import { changeMembers } from '../../../src/model/edits';
  import { usersOf } from '../../../src/model/edits/library';
  import { formatCount } from '../../../src/model/units';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import Button from '../../ui/Button.svelte';
  import Section from '../../ui/Section.svelte';

  const { field, id }: { field: 'material' | 'section'; id: string } = $props();

  const users = $derived(usersOf(doc.project, field, id));
  const members = $derived(doc.project.members.filter((member) => member[field] === id));
</script>

<Section title="Use">
  <p class="muted">
    {users ? `Used by ${users}.` : `Nothing uses this ${field} yet. Select members to give it to them.`}
  </p>
  <div class="row">
    {#if members.length > 0}
      <Button onclick={() => selection.select({ members: members.map((member) => member.id) })}>
        Select them
      </Button>
    {/if}
    {#if selection.members.size > 0}
      <Button
        onclick={() =>
          doc.commit(`Assign ${field}`, (project) =>
            changeMembers(project, selection.members, { [field]: id }),
          )}
      >
        Assign to {formatCount(selection.members.size, 'member')}
      </Button>
    {/if}
  </div>
</Section>
