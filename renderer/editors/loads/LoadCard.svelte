<script lang="ts">
  import { changeLoads } from '../../../src/model/edits';
  import { patch } from '../../../src/model/edits/lists';
  import type { Load } from '../../../src/model/loads/kinds';
  import type {
    AreaLoad,
    DistributedLoad,
    NodalLoad,
    PointLoad,
    Settlement,
    TemperatureLoad,
  } from '../../../src/model/schema';
  import { formatCount } from '../../../src/model/units';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import QuantityField from '../../ui/QuantityField.svelte';
  import { enter } from '../editing';
  import { shared } from '../mixed';
  import Card from '../parts/Card.svelte';
  import AreaFields from './AreaFields.svelte';
  import ForceFields from './ForceFields.svelte';
  import type { Layer } from './layers';
  import LineFields from './LineFields.svelte';
  import { LOAD_WORDS } from './offered';
  import SettlementFields from './SettlementFields.svelte';

  const { caseId, layer }: { caseId: string; layer: Layer } = $props();

  const { kind, rank } = $derived(layer);
  const loads = $derived([...layer.loads.values()]);
  const noun = $derived(LOAD_WORDS[kind].toLowerCase());
  const detail = $derived.by(() => {
    const [selected, word] =
      'member' in loads[0] ? [selection.members.size, 'member'] : [selection.nodes.size, 'node'];
    if (kind === 'area' || selected === 1) return undefined;
    return `on ${loads.length === selected ? 'each' : loads.length.toLocaleString('en')} of ${formatCount(selected, word)}`;
  });

  function change<Kind extends Load>(changes: (load: Kind) => Partial<Kind>): void {
    enter(`Change ${noun}`, (project) =>
      changeLoads(project, caseId, kind, (load, index) =>
        layer.loads.has(index) ? patch(load as Kind, changes(load as Kind)) : load,
      ),
    );
  }

  function remove(): void {
    doc.commit(`Remove ${noun}`, (project) =>
      changeLoads(project, caseId, kind, (load, index) => (layer.loads.has(index) ? undefined : load)),
    );
  }
</script>

<Card title="{LOAD_WORDS[kind]}{rank > 0 ? ` ${rank + 1}` : ''}" {detail} onremove={remove}>
  {#if kind === 'nodal'}
    <ForceFields loads={loads as NodalLoad[]} {change} />
  {:else if kind === 'point'}
    <ForceFields loads={loads as PointLoad[]} {change} />
    <QuantityField
      label="At"
      quantity="percent"
      suffix="% of length"
      min={0}
      max={1}
      {...shared(loads as PointLoad[], ({ at }) => at)}
      onchange={(at) => change<PointLoad>(() => ({ at }))}
    />
  {:else if kind === 'distributed'}
    <LineFields loads={loads as DistributedLoad[]} {change} />
  {:else if kind === 'area'}
    <AreaFields load={loads[0] as AreaLoad} {change} />
  {:else if kind === 'settlements'}
    <SettlementFields loads={loads as Settlement[]} {change} />
  {:else}
    <QuantityField
      label="Warmer by"
      quantity="temperature"
      {...shared(loads as TemperatureLoad[], (load) => load.change)}
      onchange={(rise) => change<TemperatureLoad>(() => ({ change: rise }))}
    />
  {/if}
</Card>
