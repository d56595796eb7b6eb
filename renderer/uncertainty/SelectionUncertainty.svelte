<!-- @component What the active study leaves uncertain about the selection, and the way to its worst case. -->
<script lang="ts">
  import { commands } from '../commands/registry';
  import { selection } from '../state/selection.svelte';
  import { workspace } from '../state/workspace.svelte';
  import { studyName } from '../../src/model/wording/study';
  import CommandButton from '../ui/CommandButton.svelte';
  import Section from '../ui/Section.svelte';
  import NodeLoads from './NodeLoads.svelte';
  import Statement from './Statement.svelte';
  import ToleranceOption from './ToleranceOption.svelte';

  const { study } = $derived(workspace);
  const isUncertain = $derived(study?.uncertainty !== undefined);

  let open = $state(false);
  $effect.pre(() => {
    if (isUncertain) open = true;
  });
</script>

<Section title="Uncertainty" bind:open summary={study && isUncertain ? studyName(study) : 'None'}>
  {#if study}
    {#if commands.isEnabled(commands.get('uncertainty.show-worst'))}
      <CommandButton key="uncertainty.show-worst" variant="plain" />
    {/if}
    <Statement uncertainty={study.uncertainty} isSought={study.goal === 'max-robustness'} />
    {#if selection.nodes.size > 0}<NodeLoads loads={study.uncertainty?.loads} />{/if}
    <p class="note">Throughout the structure:</p>
    {#if selection.members.size > 0}
      <ToleranceOption {study} key="areas" />
      <ToleranceOption {study} key="modulus" />
    {/if}
    {#if selection.nodes.size > 0}<ToleranceOption {study} key="positions" />{/if}
  {:else}
    <p class="note">Uncertainty belongs to a study, and there is none yet.</p>
    <CommandButton key="study.add" variant="plain" />
  {/if}
</Section>
