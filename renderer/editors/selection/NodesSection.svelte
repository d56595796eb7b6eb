<script lang="ts">
  import { placeNodes, rename, setMass } from '../../../src/model/edits';
  import { gridPlaceOf } from '../../../src/model/nodes';
  import type { Node } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Section from '../../ui/Section.svelte';
  import TextField from '../../ui/TextField.svelte';
  import VectorField from '../../ui/VectorField.svelte';
  import { enter, mindingGrids } from '../editing';
  import { shared, sharedVector, withComponent } from '../mixed';

  const { nodes }: { nodes: Node[] } = $props();

  function setName(text: string): void {
    const [{ id }, name] = [nodes[0], text.trim()];
    const members = selection.members;
    enter(`Rename ${id}`, (project) => rename(project, 'node', id, name));
    selection.select({ nodes: [name], members });
  }

  function weigh(mass?: number): void {
    enter(
      'Set mass',
      mindingGrids((project) => setMass(project, selection.nodes, mass)),
    );
  }
</script>

<Section title={nodes.length === 1 ? 'Node' : 'Nodes'}>
  {#if nodes.length === 1 && !gridPlaceOf(doc.project.grids, nodes[0].id)}
    <TextField label="Node name" value={nodes[0].id} onchange={setName} />
  {/if}
  <VectorField
    label="Position"
    quantity="length"
    {...sharedVector(nodes, ({ at }) => at, doc.project.dimension)}
    onchange={(entered, axis) =>
      enter(
        'Move nodes',
        mindingGrids((project) =>
          placeNodes(project, selection.nodes, (at) => withComponent(at, entered, axis)),
        ),
      )}
  />
  <QuantityField
    label="Added mass"
    quantity="weight"
    min={0}
    {...shared(nodes, ({ mass }) => mass, 'None')}
    hint={nodes.some(({ mass }) => mass) ? 'It counts in vibration, but is not a load.' : undefined}
    onchange={weigh}
    onclear={weigh}
  />
</Section>
