import type { Ray, Vector3 } from 'three';
import type { Pixel } from './camera/camera';
import { closestAlong, type Lens } from './camera/lens';
import type { Bar, Joint, Skeleton } from './scene/skeleton';
import { between } from './space';

/** `at` is the point of the node or member that lies under the pointer. */
export type Hit = { at: Vector3 } & ({ joint: Joint; bar?: undefined } | { bar: Bar; joint?: undefined });

/** How near the pointer must come, in pixels. */
const REACH = { joint: 8, bar: 5 };
/** Of two things this close on the screen, the one in front is meant. */
const TIE = 1;

/** Keeps the candidate nearest to the pointer. */
class Nearest<Item> {
  item: Item | undefined;
  #gap = Infinity;
  #depth = Infinity;

  offer(item: Item, gap: number, depth: number): void {
    const isTie = Math.abs(gap - this.#gap) <= TIE && depth !== this.#depth;
    if (isTie ? depth < this.#depth : gap < this.#gap)
      [this.item, this.#gap, this.#depth] = [item, gap, depth];
  }
}

export function pickJoint({ joints }: Skeleton, lens: Lens, pointer: Pixel): Joint | undefined {
  const nearest = new Nearest<Joint>();
  for (const joint of joints) {
    const seen = lens.project(joint.at);
    const gap = Math.sqrt((seen.x - pointer.x) ** 2 + (seen.y - pointer.y) ** 2);
    if (lens.isInFront(seen) && gap <= Math.max(REACH.joint, (1.3 * joint.radius) / seen.pixel))
      nearest.offer(joint, gap, seen.depth);
  }
  return nearest.item;
}

export function pickBar({ bars }: Skeleton, lens: Lens, pointer: Pixel): Bar | undefined {
  const nearest = new Nearest<Bar>();
  const ray = lens.ray(pointer);
  // A cheap first sieve: with parallel rays, this one must pass within the bar's length of its start.
  const isNear = ({ from, to, radius }: Bar): boolean =>
    lens.camera.perspective ||
    gapToLine(ray, from.at) <= from.at.distanceTo(to.at) + radius + REACH.bar * lens.pixel;
  for (const bar of bars) {
    const ends = isNear(bar) && lens.projectSegment(bar.from.at, bar.to.at);
    if (!ends) continue;
    const [a, b] = ends;
    const t = fractionNearest(a, b, pointer);
    const gap = Math.sqrt(
      (a.x + t * (b.x - a.x) - pointer.x) ** 2 + (a.y + t * (b.y - a.y) - pointer.y) ** 2,
    );
    const beyondSurface = Math.max(0, gap - bar.radius / (a.pixel + t * (b.pixel - a.pixel)));
    if (beyondSurface <= REACH.bar) nearest.offer(bar, beyondSurface, a.depth + t * (b.depth - a.depth));
  }
  return nearest.item;
}

function gapToLine({ origin, direction }: Ray, point: Vector3): number {
  const x = point.x - origin.x;
  const y = point.y - origin.y;
  const z = point.z - origin.z;
  const along = x * direction.x + y * direction.y + z * direction.z;
  return Math.sqrt(Math.max(0, x * x + y * y + z * z - along * along));
}

function fractionNearest(a: Pixel, b: Pixel, point: Pixel): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  return Math.min(1, Math.max(0, ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1)));
}

/** A node wins over the members that meet at it. */
export function pick(skeleton: Skeleton, lens: Lens, pointer: Pixel): Hit | undefined {
  const joint = pickJoint(skeleton, lens, pointer);
  if (joint) return { joint, at: joint.at };
  const bar = pickBar(skeleton, lens, pointer);
  if (!bar) return undefined;
  const { from, to } = bar;
  const fraction = closestAlong(lens.ray(pointer), from.at, to.at.clone().sub(from.at).normalize()) ?? 0;
  return {
    bar,
    at: between(from.at, to.at, Math.min(1, Math.max(0, fraction / from.at.distanceTo(to.at) || 0))),
  };
}

/** Dragged to the right, a box takes what lies wholly inside. Dragged to the left, also the members that it crosses. */
export function pickInBox(
  { joints, bars }: Skeleton,
  lens: Lens,
  from: Pixel,
  to: Pixel,
): { nodes: string[]; members: string[] } {
  const low = { x: Math.min(from.x, to.x), y: Math.min(from.y, to.y) };
  const high = { x: Math.max(from.x, to.x), y: Math.max(from.y, to.y) };
  const holds = ({ at }: Joint): boolean => {
    const seen = lens.project(at);
    return lens.isInFront(seen) && seen.x >= low.x && seen.x <= high.x && seen.y >= low.y && seen.y <= high.y;
  };
  const crosses = (bar: Bar): boolean => {
    const ends = lens.projectSegment(bar.from.at, bar.to.at);
    return ends !== undefined && meetsBox(ends[0], ends[1], low, high);
  };
  const inside = new Set(joints.filter(holds));
  const takes = to.x < from.x ? crosses : (bar: Bar): boolean => inside.has(bar.from) && inside.has(bar.to);
  return { nodes: [...inside].map(({ id }) => id), members: bars.filter(takes).map(({ id }) => id) };
}

/** A segment misses a box only if it lies to one side of it, or all four corners lie to one side of its line. */
function meetsBox(a: Pixel, b: Pixel, low: Pixel, high: Pixel): boolean {
  if (Math.max(a.x, b.x) < low.x || Math.min(a.x, b.x) > high.x) return false;
  if (Math.max(a.y, b.y) < low.y || Math.min(a.y, b.y) > high.y) return false;
  const side = (x: number, y: number): number => Math.sign((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x));
  return Math.abs(side(low.x, low.y) + side(low.x, high.y) + side(high.x, low.y) + side(high.x, high.y)) < 4;
}
