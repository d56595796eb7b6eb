<!-- @component Beside the pointer: the figures of what it is over, or the point that a tool would take. -->
<script lang="ts">
  import { shown } from '../../state/shown.svelte';
  import { units } from '../../state/units.svelte';
  import { tools } from '../../tools/tools.svelte';
  import { barCard, jointCard, type Card } from '../results/hover-card';
  import { toVector } from '../space';
  import { navigation } from '../state/navigation.svelte';
  import { pointer } from '../state/pointer.svelte';
  import { scene } from '../state/scene.svelte';

  const GAP = 16;

  let width = $state(0);
  let height = $state(0);

  const barId = $derived(pointer.hit?.bar?.id);
  const jointId = $derived(pointer.hit?.joint?.id);
  // Lengths and places are read from the structure at rest, not from its deformed picture.
  const hovered: Card | undefined = $derived.by(() => {
    const bar = barId === undefined ? undefined : scene.skeleton.bars.find(({ id }) => id === barId);
    if (bar) return barCard(bar, scene.reading, scene.style);
    const joint = jointId === undefined ? undefined : scene.skeleton.jointById.get(jointId);
    return joint && jointCard(joint, scene.reading, scene.style, 2 * navigation.bounds.radius);
  });

  const aimed: Card | undefined = $derived.by(() => {
    if (!tools.snapped) return undefined;
    const { at, name } = tools.snapped;
    const last = tools.points.at(-1);
    const place = toVector(at, scene.dimension).map((value) => units.number(value, 'length'));
    const rows: Card['rows'] = last ? [['Length', units.format(last.distanceTo(at), 'length')]] : [];
    const title = `${place.join(', ')} ${units.symbol('length')}`;
    return name ? { title: name, rows: [['At', title], ...rows] } : { title, rows };
  });

  const card = $derived(pointer.menuAt ? undefined : (aimed ?? hovered));

  /** After the pointer if there is room, else before it. */
  function beside(place: number, size: number, room: number): number {
    return place + GAP + size <= room ? place + GAP : Math.max(0, place - GAP - size);
  }
</script>

{#if card && tools.pointer}
  <div
    class="floating"
    class:waits={card === hovered}
    role="tooltip"
    bind:offsetWidth={width}
    bind:offsetHeight={height}
    style:translate="{beside(tools.pointer.x, width, navigation.size.width)}px {beside(
      tools.pointer.y,
      height,
      navigation.size.height,
    )}px"
  >
    <p class="truncate">{card.title}{scene.reading && shown.stale ? ' (out of date)' : ''}</p>
    <dl>
      {#each card.rows as [name, value] (name)}
        <dt class="muted">{name}</dt>
        <dd class="truncate">{value}</dd>
      {/each}
    </dl>
  </div>
{/if}

<style>
  div.floating {
    position: absolute;
    top: 0;
    left: 0;
    max-width: 300px;
    padding: 5px 9px;
    font-size: var(--text-small);
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  /* A pointer that is only passing over leaves the view clear. */
  .waits {
    animation: wait 280ms steps(1);
  }
  @keyframes wait {
    from {
      opacity: 0;
    }
  }
  p {
    font-weight: 600;
  }
  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 0 14px;
  }
  dt {
    white-space: nowrap;
  }
  dd {
    text-align: right;
  }
</style>
