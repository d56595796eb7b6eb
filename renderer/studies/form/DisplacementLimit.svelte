<script lang="ts">
  import { isRotation } from '../../../src/model/freedoms';
  import type { DisplacementLimit, Study } from '../../../src/model/schema';
  import { doc } from '../../state/document.svelte';
  import { selection } from '../../state/selection.svelte';
  import { optionsOf } from '../../ui/options';
  import QuantityField from '../../ui/QuantityField.svelte';
  import Select from '../../ui/Select.svelte';
  import { setLimit } from '../edit-study';
  import { roughly, spanOf } from '../first-values';
  import { usualCases } from '../usual-cases';
  import { LIMIT_WORDS } from '../../../src/model/wording/study';
  import CasePicker from './CasePicker.svelte';
  import Entries from './Entries.svelte';
  import NodeField from './NodeField.svelte';
  import Option from './Option.svelte';

  const { study }: { study: Study } = $props();

  const DIRECTIONS = optionsOf({
    '*': 'Each axis',
    x: 'Along x',
    y: 'Along y',
    z: 'Along z',
    rx: 'Rotation about x',
    ry: 'Rotation about y',
    rz: 'Rotation about z',
  });
  const FIRST_ROTATION = 0.01;

  const entries = $derived(study.limits?.displacement ?? []);
  const directions = $derived(
    DIRECTIONS.filter(({ value }) => doc.project.dimension === 3 || !['z', 'rx', 'ry'].includes(value)),
  );
  const usual = $derived({ label: 'The study’s cases', ids: study.cases ?? usualCases(doc.project).ids });

  const firstMax = (): number => roughly(spanOf(doc.project) / 250);

  function create(isForSelection = selection.nodes.size > 0): DisplacementLimit[] {
    const nodes = isForSelection ? [...selection.nodes] : ['*'];
    const max = firstMax();
    return nodes.map((node) => ({ node, direction: '*', max }));
  }

  function turned(limit: DisplacementLimit, direction: DisplacementLimit['direction']): DisplacementLimit {
    if (isRotation(direction) === isRotation(limit.direction)) return { ...limit, direction };
    return { ...limit, direction, max: isRotation(direction) ? FIRST_ROTATION : firstMax() };
  }
</script>

<Option
  label={LIMIT_WORDS.displacement}
  hint="How far nodes may move, either way."
  on={entries.length > 0}
  ontoggle={(on) => setLimit('displacement', on ? create(selection.nodes.size === 1) : undefined)}
>
  <Entries
    noun="displacement limit"
    addLabel={selection.nodes.size > 0 ? 'Add for the selected nodes' : undefined}
    {entries}
    {create}
    onchange={(changed) => setLimit('displacement', changed)}
  >
    {#snippet entry(limit, change)}
      <NodeField allowEvery value={limit.node} onchange={(node) => change({ ...limit, node })} />
      <Select
        label="Direction"
        value={limit.direction}
        options={directions}
        onchange={(direction) => change(turned(limit, direction))}
      />
      <QuantityField
        label="At most"
        quantity={isRotation(limit.direction) ? 'rotation' : 'displacement'}
        above={0}
        value={limit.max}
        onchange={(max) => change({ ...limit, max })}
      />
      <CasePicker value={limit.cases} {usual} onchange={(cases) => change({ ...limit, cases })} />
    {/snippet}
  </Entries>
</Option>
