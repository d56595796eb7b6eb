<!-- @component The fields of members that are seldom changed. -->
<script lang="ts">
  import ArrowLeftRight from '@lucide/svelte/icons/arrow-left-right';
  import { defaultUp } from '../../../src/model/edits/motion';
  import { spanOf } from '../../../src/model/edits/transform';
  import type { Member, Vector } from '../../../src/model/schema';
  import { commands } from '../../commands/registry';
  import { doc } from '../../state/document.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import TextField from '../../ui/TextField.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { shared, sharedFlag, sharedVector, withComponent } from '../mixed';
  import { changeSelected } from './change-selected';

  const { members }: { members: Member[] } = $props();

  const SIZING = [
    { key: 'minArea', label: 'Least area', quantity: 'area', absent: 'As the study', range: { min: 0 } },
    { key: 'maxArea', label: 'Greatest area', quantity: 'area', absent: 'As the study', range: { above: 0 } },
    {
      key: 'bucklingFactor',
      label: 'Buckling length',
      quantity: 'ratio',
      absent: '1',
      range: { above: 0, suffix: '× length' },
    },
  ] as const;

  const hasUp = $derived(sharedFlag(members, ({ up }) => up));

  function usualUp(member: Member): Vector {
    const span = spanOf(doc.project, member);
    return span.length === 3 ? defaultUp(span) : defaultUp([span[0], 0, span[1]]).toSpliced(1, 1);
  }
</script>

<Section title="Sizing and buckling">
  {#each SIZING as { key, label, quantity, absent, range } (key)}
    {@const set = (value?: number): void => changeSelected(`Set ${label.toLowerCase()}`, { [key]: value })}
    <QuantityField
      {label}
      {quantity}
      {...range}
      {...shared(members, (member) => member[key], absent)}
      onchange={set}
      onclear={set}
    />
  {/each}
</Section>
<Section title="Direction">
  {#snippet actions()}
    <IconButton
      small
      label="Swap start and end"
      icon={ArrowLeftRight}
      onclick={() => commands.run('model.reverse-members')}
    />
  {/snippet}
  {#if members.length === 1}
    <TextField
      label="Start node"
      value={members[0].from}
      onchange={(id) => changeSelected('Reconnect member', { from: id.trim() })}
    />
    <TextField
      label="End node"
      value={members[0].to}
      onchange={(id) => changeSelected('Reconnect member', { to: id.trim() })}
    />
  {/if}
  {#if doc.project.dimension === 3 || hasUp}
    <Checkbox
      label="Turn the cross-section"
      value={hasUp}
      onchange={(isOn) =>
        changeSelected('Set up direction', (member) => ({
          up: isOn ? (member.up ?? usualUp(member)) : undefined,
        }))}
    />
  {/if}
  {#if hasUp === true}
    <VectorField
      label="Local y towards"
      quantity="ratio"
      {...sharedVector(members, ({ up }) => up, doc.project.dimension)}
      onchange={(entered, axis) =>
        changeSelected('Set up direction', ({ up }) => ({ up: withComponent(up, entered, axis) }))}
    />
  {:else if members.length > 1 && doc.project.dimension === 2}
    <p class="note">Local x runs from each member’s start to its end.</p>
  {/if}
</Section>
