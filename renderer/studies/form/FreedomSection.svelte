<script lang="ts">
  import type { Move, Study } from '../../../src/model/schema';
  import { AXES } from '../../../src/model/schema/basics';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Field from '../../ui/Field.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import { editStudy, nodesForNewEntry } from '../edit-study';
  import { roughly, spanOf } from '../first-values';
  import CatalogueOption from './CatalogueOption.svelte';
  import Entries from './Entries.svelte';
  import NodeField from './NodeField.svelte';
  import Option from './Option.svelte';

  const { study }: { study: Study } = $props();

  const axes = $derived(AXES.slice(0, doc.project.dimension));
  const moves = $derived(study.move ?? []);
  const inUse = $derived(
    [moves.length > 0 && 'Joints move', study.jointCost && 'Joint cost', study.catalogue].filter(Boolean),
  );
  // svelte-ignore state_referenced_locally
  let open = $state(inUse.length > 0);

  const setMoves = (move: Move[]): void =>
    editStudy('Change the moving joints', (draft) => (draft.move = move));
  const setJointCost = (cost?: number): void =>
    editStudy('Change the joint cost', (draft) => (draft.jointCost = cost));

  function createMoves(): Move[] {
    const range = roughly(spanOf(doc.project) / 10);
    return nodesForNewEntry().map((node) => ({ node, directions: axes, range }));
  }
</script>

<Section title="Shape and sections" bind:open summary={inUse.join(', ')}>
  <Option
    label="Joints may move"
    hint="The study may change these coordinates."
    on={moves.length > 0}
    ontoggle={(on) => setMoves(on ? createMoves() : [])}
  >
    <Entries
      noun="joint"
      addLabel={selection.nodes.size > 0 ? 'Add the selected nodes' : undefined}
      entries={moves}
      create={createMoves}
      onchange={setMoves}
    >
      {#snippet entry(move, change)}
        <NodeField value={move.node} onchange={(node) => change({ ...move, node })} />
        <Field label="Along">
          {#each axes as axis (axis)}
            {@const others = move.directions.filter((other) => other !== axis)}
            <span class="grow">
              <Checkbox
                label={axis}
                value={move.directions.includes(axis)}
                disabled={others.length === 0}
                onchange={(on) => change({ ...move, directions: on ? [...others, axis].sort() : others })}
              />
            </span>
          {/each}
        </Field>
        <QuantityField
          label="By up to"
          quantity="length"
          above={0}
          value={move.range}
          onchange={(range) => change({ ...move, range })}
        />
      {/snippet}
    </Entries>
  </Option>
  <Option
    label="Charge for joints"
    hint="Each bar counts as this much longer, which favours fewer, longer bars."
    on={study.jointCost !== undefined}
    ontoggle={(on) => setJointCost(on ? roughly(spanOf(doc.project) / 50) : undefined)}
  >
    <QuantityField
      label="Joint cost"
      quantity="length"
      min={0}
      value={study.jointCost}
      onchange={setJointCost}
    />
  </Option>
  <CatalogueOption {study} />
</Section>
