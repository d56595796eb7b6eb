import type { Component } from 'svelte';
import type { Vector3 } from 'three';
import type { Project } from '../../src/model/schema';
import { mindingGrids } from '../editors/editing';
import { doc } from '../state/document.svelte';
import { selection } from '../state/selection.svelte';
import { shown } from '../state/shown.svelte';
import { units } from '../state/units.svelte';
import { workspace } from '../state/workspace.svelte';
import type { Pixel } from '../viewport/camera/camera';
import { Drawing, type Pen } from '../viewport/render/drawing';
import { UNIT } from '../viewport/space';
import { navigation } from '../viewport/state/navigation.svelte';
import { scene } from '../viewport/state/scene.svelte';
import { drafting } from './drafting.svelte';
import { drawChanges } from './edit-preview';
import { drawShifted, type PickTool, type ToolScene } from './pick-tools';
import { snap, type Snap } from './snapping';
import { parsePoint } from './typed-point';

/** A tool takes picks, or else shows a form while the pointer goes on selecting. `key` is that of its command. */
type ActiveTool = { key: string; picks?: PickTool; form?: Component };

/** The tool in hand. The document changes only when a tool finishes, so stopping one never leaves a trace. */
class Tools {
  active = $state.raw<ActiveTool>();
  points = $state.raw<readonly Vector3[]>([]);
  /** Where the pointer is over the view, and whether it has been told to ignore the snaps. */
  pointer = $state.raw<Pixel & { free: boolean }>();
  /** What the open form would make of the project. */
  proposal = $state.raw<Project>();
  /** How far the gizmo has been dragged. */
  dragged = $state.raw<Vector3>();
  #lastPoint: Vector3 | undefined;

  readonly #scene: ToolScene = $derived({
    dimension: scene.dimension,
    skeleton: scene.model,
    selection,
    carries: drafting.carries,
  });
  readonly pick = $derived(this.active?.picks?.next(this.points, this.#scene));

  readonly snapped: Snap | undefined = $derived.by(() => {
    const { pointer, pick } = this;
    if (!pointer || !pick) return undefined;
    const snaps = pointer.free ? { grid: false, nodes: false, midpoints: false } : drafting.snaps;
    const aim = {
      lens: navigation.lens,
      plane: drafting.plane,
      snaps,
      last: this.points.at(-1),
      along: pick.along,
    };
    return snap({ ...this.#scene, ...aim }, pointer);
  });

  readonly preview: Drawing = $derived.by(() => {
    const drawing = new Drawing();
    if (!this.active) return drawing;
    const pen: Pen = { colour: scene.palette.accent, width: 1.5, opacity: 0.9 };
    if (this.dragged) drawShifted(drawing, this.dragged, pen, this.#scene);
    else if (this.proposal) drawChanges(drawing, doc.project, this.proposal, pen);
    const points = this.snapped ? [...this.points, this.snapped.at] : this.points;
    if (points.length > 0) this.active.picks?.preview?.(drawing, points, pen, this.#scene);
    for (const point of this.points) drawing.dot(point, { ...pen, width: 7 });
    if (this.snapped)
      drawing.dot(this.snapped.at, {
        ...pen,
        opacity: 0.25,
        width: this.snapped.name ? 11 : 6,
        style: 'outline',
      });
    return drawing;
  });

  start(tool: ActiveTool): void {
    this.stop();
    shown.hide();
    shown.mechanism = undefined;
    this.active = tool;
  }

  stop(): void {
    this.active = this.dragged = this.#lastPoint = undefined;
    this.points = [];
  }

  /** Drops the points picked so far or, if there are none, the tool. */
  back(): void {
    if (this.points.length > 0 && this.active?.picks?.then !== 'from-first') this.points = [];
    else this.stop();
  }

  accept(point: Vector3): void {
    const tool = this.active?.picks;
    if (!tool) return;
    // A second click on the same spot ends a chain, as a double click is meant to.
    if (this.pick?.along === undefined && this.points.at(-1)?.equals(point)) return this.back();
    const points = [...this.points, point];
    this.#lastPoint = point;
    if (tool.next(points, this.#scene)) this.points = points;
    else if (
      doc.commit(
        tool.label,
        mindingGrids((project) => tool.edit(project, points, this.#scene)),
      )
    ) {
      this.points = tool.then === 'from-last' ? [point] : tool.then === 'from-first' ? [points[0]] : [];
      if (tool.made) workspace.inspect(tool.made(doc.project));
      if (tool.then === 'stop') this.stop();
    }
  }

  /** Throws if the text is no point. */
  acceptTyped(text: string): void {
    const last = this.points.at(-1) ?? this.#lastPoint;
    const along = this.pick?.along;
    const towards =
      last && this.snapped && !last.equals(this.snapped.at)
        ? this.snapped.at.clone().sub(last).normalize()
        : undefined;
    const point = parsePoint(text, {
      dimension: scene.dimension,
      plane: drafting.plane,
      parse: (part, quantity) => units.parse(part, quantity),
      last,
      heading: along === undefined ? towards : UNIT[along],
    });
    this.accept(point);
    navigation.include(point);
  }
}

export const tools = new Tools();
