import type { Vector3 } from 'three';
import { selection, type SelectMode } from '../../state/selection.svelte';
import { drafting } from '../../tools/drafting.svelte';
import { tools } from '../../tools/tools.svelte';
import { meetPlane } from '../../tools/work-plane';
import { worstCase } from '../../uncertainty/worst-case.svelte';
import type { Pixel } from '../camera/camera';
import { pick, pickInBox, type Hit } from '../picking';
import { navigation } from './navigation.svelte';
import { scene } from './scene.svelte';

/** A press that travels less than this many pixels is a click. */
const SLOP = 4;
const ZOOM_PER_PIXEL = 0.0016;
const PIXELS_PER_LINE = 33;

interface Press {
  button: number;
  from: Pixel;
  last: Pixel;
  drag: 'box' | 'orbit' | 'pan' | 'none';
  pivot: Vector3;
  hasMoved: boolean;
}

function pixelOf({ offsetX, offsetY }: MouseEvent): Pixel {
  return { x: offsetX, y: offsetY };
}

function dragOf({ button, shiftKey, altKey }: MouseEvent): Press['drag'] {
  if (button === 0 && !altKey) return tools.pick ? 'none' : 'box';
  return button === 1 || shiftKey || scene.dimension === 2 ? 'pan' : 'orbit';
}

function modeOf({ shiftKey, ctrlKey, metaKey }: MouseEvent): SelectMode {
  return ctrlKey || metaKey ? 'toggle' : shiftKey ? 'add' : 'replace';
}

function idsOf(hit: Hit | undefined): { nodes: string[]; members: string[] } {
  return { nodes: hit?.joint ? [hit.joint.id] : [], members: hit?.bar ? [hit.bar.id] : [] };
}

/** What the mouse is doing over the view. Left selects or picks, right orbits, middle pans and the wheel zooms. */
class Pointer {
  #press = $state.raw<Press>();
  /** Where the context menu is open, in the window. */
  menuAt = $state.raw<Pixel>();

  readonly drag = $derived(this.#press?.hasMoved ? this.#press.drag : 'none');
  readonly box = $derived(this.drag === 'box' ? this.#press : undefined);
  readonly hit = $derived.by(() => {
    const isIdle = this.drag === 'none' && !tools.pick && scene.mode !== 'live' && !scene.painting?.animated;
    return isIdle && tools.pointer ? this.#hitAt(tools.pointer) : undefined;
  });
  /** The point of the model, or else of the work plane, that is under the pointer. */
  readonly place = $derived.by(() => {
    if (tools.pick || !tools.pointer) return tools.snapped?.at;
    if (scene.painting?.displaced) return undefined;
    return (
      this.hit?.at ??
      meetPlane(navigation.lens.ray(tools.pointer), drafting.plane, navigation.camera.perspective)
    );
  });

  down(event: PointerEvent): void {
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    const from = pixelOf(event);
    const drag = dragOf(event);
    const pivot = (drag === 'orbit' && this.#hitAt(from)?.at) || navigation.camera.target;
    this.#press = { button: event.button, from, last: from, drag, pivot, hasMoved: false };
  }

  move(event: PointerEvent): void {
    const at = pixelOf(event);
    tools.pointer = { ...at, free: event.altKey };
    const press = this.#press;
    if (!press || (!press.hasMoved && Math.hypot(at.x - press.from.x, at.y - press.from.y) < SLOP)) return;
    const step = { x: at.x - press.last.x, y: at.y - press.last.y };
    if (press.drag === 'orbit') navigation.orbit(press.pivot, step);
    if (press.drag === 'pan') navigation.pan(step);
    this.#press = { ...press, last: at, hasMoved: true };
  }

  up(event: PointerEvent): void {
    const press = this.#press;
    this.#press = undefined;
    if (!press) return;
    const at = pixelOf(event);
    if (press.hasMoved && press.drag === 'box') {
      selection.select(pickInBox(scene.pickable, navigation.lens, press.from, at), modeOf(event));
    } else if (!press.hasMoved || press.drag === 'none') {
      if (press.button === 0) this.#click(event, at);
      if (press.button === 2) this.#askForMenu(event, at);
    }
  }

  leave(): void {
    this.#press = tools.pointer = undefined;
  }

  wheel(event: WheelEvent): void {
    event.preventDefault();
    const at = pixelOf(event);
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
    const { lens } = navigation;
    // In perspective, closing in on the depth of what is pointed at lets the camera reach it.
    const depth = lens.camera.perspective ? this.#hitAt(at)?.at : undefined;
    const about = depth ? lens.ray(at).closestPointToPoint(depth, depth.clone()) : lens.pointAt(at);
    navigation.zoom(Math.exp(Math.max(-400, Math.min(400, pixels)) * ZOOM_PER_PIXEL), about);
  }

  #hitAt(at: Pixel): Hit | undefined {
    return pick(scene.pickable, navigation.lens, at);
  }

  #click(event: PointerEvent, at: Pixel): void {
    tools.pointer = { ...at, free: event.altKey };
    const hit = tools.pick ? undefined : this.#hitAt(at);
    if (hit && scene.reading?.view.scenario)
      void worstCase.showAt({ member: hit.bar?.id, node: hit.joint?.id });
    else if (!tools.pick) selection.select(idsOf(hit), modeOf(event));
    else if (tools.snapped) tools.accept(tools.snapped.at);
  }

  #askForMenu({ clientX, clientY }: PointerEvent, at: Pixel): void {
    if (tools.pick) return tools.back();
    const { nodes, members } = idsOf(this.#hitAt(at));
    const isNew =
      nodes.some((id) => !selection.nodes.has(id)) || members.some((id) => !selection.members.has(id));
    if (isNew) selection.select({ nodes, members });
    this.menuAt = { x: clientX, y: clientY };
  }
}

export const pointer = new Pointer();
