<!-- @component Arrows on the selection, each of which drags it along one axis. One drag is one undo step. -->
<script lang="ts">
  import { Vector3 } from 'three';
  import { move } from '../../src/model/edits';
  import { AXES } from '../../src/model/schema/basics';
  import { mindingGrids } from '../editors/editing';
  import { doc } from '../state/document.svelte';
  import { selection } from '../state/selection.svelte';
  import { closestAlong } from '../viewport/camera/lens';
  import { AXIS_COLOURS } from '../viewport/palette';
  import { scaled, toVector, UNIT, ZERO } from '../viewport/space';
  import { navigation } from '../viewport/state/navigation.svelte';
  import { scene } from '../viewport/state/scene.svelte';
  import { drafting } from './drafting.svelte';
  import { selectionBounds } from './forms/defaults';
  import { tools } from './tools.svelte';
  import { roundTo } from './work-plane';

  const LENGTH = 72;

  let svg: SVGSVGElement;
  let grip: { axis: number; start: number } | undefined;

  const centre = $derived(selectionBounds().getCenter(new Vector3()));
  const spot = $derived(navigation.lens.project(centre.clone().add(tools.dragged ?? ZERO)));
  const arms = $derived(
    UNIT.slice(0, scene.dimension)
      .map((direction, axis) => {
        const { x, y } = navigation.lens.turn(direction);
        return { axis, length: LENGTH * Math.hypot(x, y), degrees: (Math.atan2(y, x) * 180) / Math.PI };
      })
      .filter(({ length }) => length > 0.25 * LENGTH),
  );

  function reach(event: PointerEvent, axis: number): number {
    const { left, top } = svg.getBoundingClientRect();
    const ray = navigation.lens.ray({ x: event.clientX - left, y: event.clientY - top });
    return closestAlong(ray, centre, UNIT[axis]) ?? 0;
  }

  function grab(event: PointerEvent & { currentTarget: Element }, axis: number): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = { axis, start: reach(event, axis) };
  }

  function drag(event: PointerEvent): void {
    if (!grip) return;
    const distance = reach(event, grip.axis) - grip.start;
    const isSnapped = drafting.snaps.grid && !event.altKey;
    tools.dragged = scaled(UNIT[grip.axis], isSnapped ? roundTo(distance, drafting.plane.step) : distance);
  }

  function release(): void {
    const { dragged } = tools;
    grip = tools.dragged = undefined;
    if (dragged && dragged.lengthSq() > 0) {
      doc.commit(
        'Move',
        mindingGrids((project) => move(project, selection, toVector(dragged, project.dimension))),
      );
    }
  }
</script>

<svg bind:this={svg} aria-hidden="true">
  {#each navigation.lens.isInFront(spot) ? arms : [] as { axis, length, degrees } (axis)}
    <g
      role="presentation"
      data-gizmo={AXES[axis]}
      color="var(--{AXIS_COLOURS[axis]})"
      transform="translate({spot.x} {spot.y}) rotate({degrees})"
      onpointerdown={(event) => grab(event, axis)}
      onpointermove={drag}
      onpointerup={release}
      onpointercancel={() => (grip = tools.dragged = undefined)}
    >
      <rect x="10" y="-9" width={length - 6} height="18" fill="transparent" />
      <path d="M10 -1.5H{length - 14}V-6L{length + 2} 0L{length - 14} 6V1.5H10Z" />
    </g>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  g {
    pointer-events: all;
    cursor: grab;
  }
  path {
    fill: currentColor;
    stroke: var(--canvas);
    stroke-width: 2;
    paint-order: stroke;
  }
  g:hover path {
    stroke: currentColor;
  }
</style>
