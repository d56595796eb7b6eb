<script lang="ts">
  import CircleDot from '@lucide/svelte/icons/circle-dot';
  import Slash from '@lucide/svelte/icons/slash';
  import SquareDashedMousePointer from '@lucide/svelte/icons/square-dashed-mouse-pointer';
  import { gridPlaceOf, nodesById } from '../../../src/model/nodes';
  import { formatCount } from '../../../src/model/units';
  import { distance } from '../../../src/model/vector';
  import { commands } from '../../commands/registry';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import { units } from '../../state/units.svelte';
  import SelectionUncertainty from '../../uncertainty/SelectionUncertainty.svelte';
  import LoadsSection from '../loads/LoadsSection.svelte';
  import Heading from '../parts/Heading.svelte';
  import MemberDetails from './MemberDetails.svelte';
  import MembersSection from './MembersSection.svelte';
  import NodesSection from './NodesSection.svelte';
  import SupportSection from './SupportSection.svelte';

  const nodes = $derived.by(() => {
    const byId = nodesById(doc.project);
    return Array.from(selection.nodes, (id) => byId.get(id)).filter((node) => node !== undefined);
  });
  const members = $derived(selection.memberList);

  function totalLength(): string {
    const byId = nodesById(doc.project);
    let length = 0;
    for (const { from, to } of members) {
      const start = byId.get(from);
      const end = byId.get(to);
      if (start && end) length += distance(start.at, end.at);
    }
    return units.format(length, 'length');
  }

  const heading = $derived.by(() => {
    const [nodeCount, memberCount] = [
      formatCount(nodes.length, 'node'),
      formatCount(members.length, 'member'),
    ];
    if (members.length > 0) {
      const detail = `${totalLength()} ${members.length > 1 ? 'in all' : 'long'}`;
      if (nodes.length > 0)
        return { icon: SquareDashedMousePointer, title: `${nodeCount}, ${memberCount}`, detail };
      return { icon: Slash, title: members.length === 1 ? `Member ${members[0].id}` : memberCount, detail };
    }
    if (nodes.length !== 1) {
      const detail =
        nodes.length === 2
          ? `${units.format(distance(nodes[0].at, nodes[1].at), 'length')} apart`
          : 'Changes apply to all of them';
      return { icon: CircleDot, title: nodeCount, detail };
    }
    const [{ id }] = nodes;
    const joined = doc.project.members.filter(({ from, to }) => from === id || to === id).length;
    const place = gridPlaceOf(doc.project.grids, id);
    return {
      icon: CircleDot,
      title: `Node ${id}`,
      detail: place ? `On the grid of ${place.grid.id}` : `Joins ${formatCount(joined, 'member')}`,
    };
  });
</script>

<Heading {...heading} noun="selection" ondelete={() => commands.run('edit.delete')} />
{#if members.length > 0}<MembersSection {members} />{/if}
{#if nodes.length > 0}
  <NodesSection {nodes} />
  <SupportSection />
{/if}
<LoadsSection />
<SelectionUncertainty />
{#if members.length > 0}<MemberDetails {members} />{/if}
