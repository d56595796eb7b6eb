<!-- @component The WebGL canvas. It draws a frame only when something has changed, or while a mode is animated. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { formatCount } from '../../src/model/units';
  import { selection } from '../state/selection.svelte';
  import { drafting } from '../tools/drafting.svelte';
  import { tools } from '../tools/tools.svelte';
  import { rulingOf } from '../tools/work-plane';
  import { Drawing } from './render/drawing';
  import { Stage, type LayerName, type Shot } from './render/stage';
  import { drawHighlight } from './scene/structure';
  import { display } from './state/display.svelte';
  import { navigation } from './state/navigation.svelte';
  import { pointer } from './state/pointer.svelte';
  import { resultView } from './state/result-view.svelte';
  import { scene } from './state/scene.svelte';

  const SECONDS_A_SWING = 1.8;
  const SUBJECTS = { model: 'model', result: 'result', live: 'design in progress', mechanism: 'mechanism' };

  let stage = $state.raw<Stage | null>();
  let frame: number | undefined;

  const selected = $derived.by(() => {
    if (selection.isEmpty || scene.mode === 'live' || scene.painting?.animated) return new Drawing();
    const { bars, joints } = scene.pickable;
    // Read once: through the getters, 50,000 reads are slow.
    const { members, nodes } = selection;
    return drawHighlight(
      members.size === 0 ? [] : bars.filter(({ id }) => members.has(id)),
      nodes.size === 0 ? [] : joints.filter(({ id }) => nodes.has(id)),
      scene.palette.accent,
      scene.mode === 'model' ? 0.6 : 0.1,
    );
  });
  const hoveredBar = $derived(pointer.hit?.bar);
  const hoveredJoint = $derived(pointer.hit?.joint);
  const hovered = $derived(
    drawHighlight(
      hoveredBar ? [hoveredBar] : [],
      hoveredJoint ? [hoveredJoint] : [],
      scene.palette.accent,
      0.15,
    ),
  );

  const LAYERS: Record<LayerName, () => Drawing> = {
    structure: () => scene.structure,
    supports: () => scene.supports,
    forces: () => scene.forces,
    uncertainty: () => scene.overlay,
    details: () => scene.details,
    regions: () => scene.regions,
    washes: () => scene.washes,
    selection: () => selected,
    hover: () => hovered,
    preview: () => tools.preview,
  };

  const isRuled = $derived(
    tools.pick !== undefined || (display.grid && (scene.mode === 'model' || scene.dimension === 3)),
  );
  const isSwinging = $derived(resultView.playing && scene.painting?.animated === true);
  const shot: Shot = $derived({
    lens: navigation.lens,
    palette: scene.palette,
    bounds: navigation.bounds,
    density: devicePixelRatio.current ?? 1,
    motion: 1,
    ruling: isRuled
      ? rulingOf(drafting.plane, navigation.lens, tools.pick ? undefined : navigation.bounds)
      : undefined,
  });

  function draw(milliseconds: number): void {
    frame = isSwinging ? requestAnimationFrame(draw) : undefined;
    stage?.render(
      isSwinging ? { ...shot, motion: Math.sin((2e-3 * Math.PI * milliseconds) / SECONDS_A_SWING) } : shot,
    );
  }

  function invalidate(): void {
    frame ??= requestAnimationFrame(draw);
  }

  for (const [name, drawing] of Object.entries(LAYERS)) {
    $effect(() => {
      stage?.show(name as LayerName, drawing());
      invalidate();
    });
  }
  $effect(() => {
    void [shot, isSwinging];
    invalidate();
  });

  function attach(canvas: HTMLCanvasElement): () => void {
    const made = Stage.on(canvas);
    stage = made ?? null;
    canvas.addEventListener('webglcontextrestored', invalidate);
    return () => {
      if (frame !== undefined) cancelAnimationFrame(frame);
      pointer.leave();
      made?.dispose();
    };
  }

  const label = $derived.by(() => {
    const { bars, joints } = scene.skeleton;
    const nodes = scene.mode === 'live' ? '' : `, ${formatCount(joints.length, 'node')}`;
    return `View of the ${SUBJECTS[scene.mode]}: ${formatCount(bars.length, 'member')}${nodes}`;
  });
  const cursor = $derived(
    pointer.drag === 'pan' || pointer.drag === 'orbit' ? 'grabbing' : tools.pick ? 'crosshair' : 'default',
  );
</script>

<!-- svelte-ignore a11y_no_interactive_element_to_noninteractive_role -->
<canvas
  role="img"
  aria-label={label}
  tabindex="-1"
  style:cursor
  onpointerdown={(event) => pointer.down(event)}
  onpointermove={(event) => pointer.move(event)}
  onpointerup={(event) => pointer.up(event)}
  onpointerleave={() => pointer.leave()}
  onpointercancel={() => pointer.leave()}
  onwheel={(event) => pointer.wheel(event)}
  oncontextmenu={(event) => event.preventDefault()}
  {@attach attach}
></canvas>
{#if stage === null}
  <p class="muted" role="alert">
    The view needs WebGL 2, which this computer does not offer. Tables, studies and exports still work.
  </p>
{/if}

<style>
  canvas,
  p {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    outline: none;
    touch-action: none;
  }
  p {
    display: grid;
    place-content: center;
    padding: 64px;
    text-align: center;
  }
</style>
