<!-- @component The global axes. In 3D, a click on one looks along it. -->
<script lang="ts">
  import { AXES } from '../../../src/model/schema/basics';
  import { commands } from '../../commands/registry';
  import { AXIS_COLOURS } from '../palette';
  import { UNIT } from '../space';
  import { navigation } from '../state/navigation.svelte';
  import { scene } from '../state/scene.svelte';

  const ARM = 28;
  const VIEWS = ['view.right', 'view.front', 'view.top'];

  const arms = $derived(
    UNIT.slice(0, scene.dimension)
      .map((direction, axis) => ({
        axis,
        ...navigation.lens.turn(direction),
        depth: direction.dot(navigation.lens.basis.back),
      }))
      .sort((a, b) => a.depth - b.depth),
  );
</script>

<svg width="72" height="72" viewBox="-36 -36 72 72" aria-hidden="true" class:live={scene.dimension === 3}>
  {#each arms as { axis, x, y } (axis)}
    <g role="presentation" color="var(--{AXIS_COLOURS[axis]})" onclick={() => commands.run(VIEWS[axis])}>
      <line x2={ARM * x} y2={ARM * y} />
      <circle cx={ARM * x} cy={ARM * y} r="7" />
      <text x={ARM * x} y={ARM * y}>{AXES[axis].toUpperCase()}</text>
    </g>
  {/each}
</svg>

<style>
  line {
    stroke: currentColor;
    stroke-linecap: round;
    stroke-width: 1.75;
  }
  circle {
    fill: currentColor;
  }
  text {
    fill: var(--canvas);
    font-size: 9.5px;
    font-weight: 700;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .live g {
    cursor: pointer;
    pointer-events: auto;
  }
  .live g:hover circle {
    stroke: var(--text);
  }
</style>
