<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { changeMembers, rename } from '../../../src/model/edits';
  import { groupsOf } from '../../../src/model/edits/properties';
  import { formatCount } from '../../../src/model/units';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Section from '../../ui/Section.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { enter } from '../editing';

  const MOST_SHOWN = 60;

  const groups = $derived([...groupsOf(doc.project)]);

  function dissolve(ids: string[]): void {
    doc.commit('Ungroup', (project) => changeMembers(project, new Set(ids), { group: undefined }));
  }
</script>

<Section title="Groups" summary={groups.length > 0 ? String(groups.length) : undefined}>
  {#each groups.slice(0, MOST_SHOWN) as [name, members], index (index)}
    <div class="row">
      <TextField
        bare
        label="Name of group {name}"
        value={name}
        onchange={(text) => enter(`Rename ${name}`, (project) => rename(project, 'group', name, text.trim()))}
      />
      <button
        type="button"
        class="link"
        title="Select the members of {name}"
        onclick={() => selection.select({ members })}
      >
        {formatCount(members.length, 'member')}
      </button>
      <IconButton small label="Ungroup {name}" icon={X} onclick={() => dissolve(members)} />
    </div>
  {/each}
  {#if groups.length > MOST_SHOWN}<p class="note">The rest are in the table of members.</p>{/if}
  <p class="note">
    A study gives the members of a group one size. To make a group, select members and type its name.
  </p>
</Section>

<style>
  .link {
    min-width: 80px;
    text-align: right;
    white-space: nowrap;
  }
</style>
