import type { Vector3 } from 'three';
import { AXES } from '../../src/model/schema/basics';
import type { Pixel } from '../viewport/camera/camera';
import { closestAlong, type Lens } from '../viewport/camera/lens';
import { pickBar, pickJoint } from '../viewport/picking';
import type { Skeleton } from '../viewport/scene/skeleton';
import { between, stepped, UNIT, type Dimension } from '../viewport/space';
import { IN_PLANE, meetPlane, roundTo, type WorkPlane } from './work-plane';

export interface Snaps {
  grid: boolean;
  nodes: boolean;
  midpoints: boolean;
}

export interface Snap {
  at: Vector3;
  /** What the point was caught by, unless it is merely on the plane. */
  name?: string;
}

export interface SnapScene {
  skeleton: Skeleton;
  lens: Lens;
  plane: WorkPlane;
  snaps: Snaps;
  dimension: Dimension;
  /** The point picked before, from which the axes are tracked. */
  last?: Vector3;
  /** Holds the point to this axis through `last`. */
  along?: number;
}

/** In pixels. */
const REACH = { midpoint: 10, axis: 5, leavesLast: 14 };

/** The point that the pointer means: a node, else a midpoint, else one in line with the last, else one on the plane. */
export function snap(scene: SnapScene, pointer: Pixel): Snap | undefined {
  const { last, along } = scene;
  const caught = onModel(scene, pointer);
  if (!last || along === undefined) return caught ?? onAxis(scene, pointer) ?? onPlane(scene, pointer);
  const at = caught
    ? last.clone().setComponent(along, caught.at.getComponent(along))
    : onLine(scene, pointer, last, along)?.at;
  return at && { at };
}

function gapTo(point: Vector3, lens: Lens, pointer: Pixel): number {
  const seen = lens.project(point);
  return lens.isInFront(seen) ? Math.hypot(seen.x - pointer.x, seen.y - pointer.y) : Infinity;
}

function onModel({ skeleton, lens, snaps }: SnapScene, pointer: Pixel): Snap | undefined {
  const joint = snaps.nodes ? pickJoint(skeleton, lens, pointer) : undefined;
  if (joint) return { at: joint.at, name: `Node ${joint.id}` };
  const bar = snaps.midpoints ? pickBar(skeleton, lens, pointer) : undefined;
  const at = bar && between(bar.from.at, bar.to.at);
  return at && gapTo(at, lens, pointer) <= REACH.midpoint ? { at, name: `Midpoint of ${bar.id}` } : undefined;
}

function onLine(
  { lens, plane, snaps }: SnapScene,
  pointer: Pixel,
  origin: Vector3,
  axis: number,
): { at: Vector3; gap: number } | undefined {
  const distance = closestAlong(lens.ray(pointer), origin, UNIT[axis]);
  if (distance === undefined) return undefined;
  const at = stepped(origin, UNIT[axis], distance);
  const gap = gapTo(at, lens, pointer);
  return { at: snaps.grid ? at.setComponent(axis, roundTo(at.getComponent(axis), plane.step)) : at, gap };
}

function onAxis(scene: SnapScene, pointer: Pixel): Snap | undefined {
  const { last, lens, dimension } = scene;
  if (!last || gapTo(last, lens, pointer) < REACH.leavesLast) return undefined;
  let best: (Snap & { gap: number }) | undefined;
  for (let axis = 0; axis < dimension; axis++) {
    const found = onLine(scene, pointer, last, axis);
    if (found && found.gap <= (best?.gap ?? REACH.axis)) best = { ...found, name: `Along ${AXES[axis]}` };
  }
  return best && { at: best.at, name: best.name };
}

function onPlane({ lens, plane, snaps }: SnapScene, pointer: Pixel): Snap | undefined {
  const at = meetPlane(lens.ray(pointer), plane, lens.camera.perspective);
  if (at && snaps.grid)
    for (const axis of IN_PLANE[plane.normal])
      at.setComponent(axis, roundTo(at.getComponent(axis), plane.step));
  return at && { at };
}
