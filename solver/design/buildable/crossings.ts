import type { Vector3 } from '../../mechanics/structure';
import { distance, dot3, plus3, unit3 } from '../../mechanics/vector3';
import type { Site } from './site';
import { NEAR, withoutDoubles } from './tidy';
import { chordOf, lengthOf, NEW, otherEnd, starsOf, type Bar, type Ends, type Truss } from './truss';

/** Bars that pass within this share of the design's scale of each other, or of a joint, meet. */
const TOUCHING = 0.004;
/** Members that meet at less than this angle are hard to connect. */
export const SHARP = (18 * Math.PI) / 180;

/** Where two bars with no joint in common pass through each other. */
export function crossingOf(site: Site, truss: Truss, a: Ends, b: Ends): Vector3 | undefined {
  if (a.from === b.from || a.from === b.to || a.to === b.from || a.to === b.to) return undefined;
  const [p, q] = [truss.joints[a.from].at, truss.joints[b.from].at];
  const [u, v, w] = [chordOf(truss, a), chordOf(truss, b), plus3(p, q, -1)];
  const [uu, uv, vv, uw, vw] = [dot3(u, u), dot3(u, v), dot3(v, v), dot3(u, w), dot3(v, w)];
  const determinant = uu * vv - uv * uv;
  if (determinant < 1e-12 * uu * vv) return undefined;
  const [s, t] = [(uv * vw - vv * uw) / determinant, (uu * vw - uv * uw) / determinant];
  if (Math.min(s, 1 - s, t, 1 - t) < 1e-6) return undefined;
  const [onA, onB] = [plus3(p, u, s), plus3(q, v, t)];
  return distance(onA, onB) < TOUCHING * site.scale ? plus3(onA, plus3(onB, onA, -1), 0.5) : undefined;
}

/** The share of a bar's length at which it passes through a point, if it does. */
export function passageOf(site: Site, truss: Truss, bar: Ends, at: Vector3): number | undefined {
  const [start, chord] = [truss.joints[bar.from].at, chordOf(truss, bar)];
  const share = dot3(plus3(at, start, -1), chord) / dot3(chord, chord);
  const isInside = Math.min(share, 1 - share) > 1e-6;
  return isInside && distance(plus3(start, chord, share), at) < TOUCHING * site.scale ? share : undefined;
}

/** The unit vectors from their common joint along two bars, if they have one. */
export function forkOf(
  truss: Truss,
  a: Ends,
  b: Ends,
): { joint: number; ways: [Vector3, Vector3] } | undefined {
  const joint = [a.from, a.to].find((end) => end === b.from || end === b.to);
  if (joint === undefined) return undefined;
  const way = (bar: Ends): Vector3 => unit3(chordOf(truss, { from: joint, to: otherEnd(bar, joint) }));
  return { joint, ways: [way(a), way(b)] };
}

/** The moves keep angles at SHARP to first order only, so a little less still passes. */
export function isSharp(truss: Truss, a: Ends, b: Ends): boolean {
  const fork = forkOf(truss, a, b);
  return fork !== undefined && dot3(...fork.ways) > Math.cos(0.85 * SHARP);
}

export function pairsOf<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((a, i) => items.slice(0, i).map((b): [Item, Item] => [a, b]));
}

export function countCrossings(site: Site, truss: Truss): number {
  const { bars } = truss;
  let count = 0;
  for (let i = 0; i < bars.length; i++)
    for (let j = 0; j < i; j++) if (crossingOf(site, truss, bars[i], bars[j])) count++;
  return count;
}

/** Cuts bars where they cross each other or pass through a joint. Bars that overlap become one. */
export function withJointsAtCrossings(site: Site, truss: Truss): Truss {
  const joints = [...truss.joints];
  const used = [...starsOf(truss.bars).keys()];
  const cuts = new Map<Bar, Set<number>>();
  const loose = truss.bars.filter((bar) => !site.kindOf(bar).isKept);
  for (const bar of loose)
    cuts.set(
      bar,
      new Set(used.filter((joint) => passageOf(site, truss, bar, joints[joint].at) !== undefined)),
    );

  const fresh: number[] = [];
  loose.forEach((a, i) => {
    for (const b of loose.slice(0, i)) {
      const at = crossingOf(site, truss, a, b);
      if (!at) continue;
      const away = (joint: number): number => distance(joints[joint].at, at);
      const [nearest] = used
        .filter((joint) => away(joint) < NEAR * site.scale)
        .sort((p, q) => away(p) - away(q));
      let joint = nearest ?? fresh.find((other) => away(other) < 1000 * site.tolerance);
      if (joint === undefined) fresh.push((joint = joints.push({ at, node: NEW }) - 1));
      for (const bar of [a, b]) cuts.get(bar)?.add(joint);
    }
  });

  const cut = { joints, bars: truss.bars };
  const pieces = truss.bars.flatMap((bar) => {
    const along = (joint: number): number => lengthOf(cut, { from: bar.from, to: joint });
    const inner = [...(cuts.get(bar) ?? [])].filter((joint) => joint !== bar.from && joint !== bar.to);
    const stops = [bar.from, ...inner.sort((p, q) => along(p) - along(q)), bar.to];
    const parts = stops.slice(1).map((to, k) => ({ ...bar, from: stops[k], to }));
    return parts.every(({ from, to }) => site.allows(joints[from].at, joints[to].at, bar.member))
      ? parts
      : bar;
  });
  return { joints, bars: withoutDoubles(site, pieces) ?? truss.bars };
}
