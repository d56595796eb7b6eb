import { bypasses, neighboursOf } from './changes';
import type { Orbits } from './mirrors';
import type { Site } from './site';
import { withoutDoubles } from './tidy';
import { keyOf, lengthOf, NEW, starsOf, totalArea, type Truss } from './truss';

/** The spacing of the joints starts at this share of the design's scale, and grows by this factor. */
const [FIRST_SPACING, WIDER] = [0.01, 1.15];

/** The weightiest joints that stand `spacing` apart, after those that have to stay. */
function spacedJoints(
  site: Site,
  truss: Truss,
  orbits: Orbits,
  spacing: number,
): { staying: number[]; chosen: number[] } {
  const stars = starsOf(truss.bars);
  const staying = [...stars]
    .filter(
      ([joint, star]) =>
        site.anchors.has(truss.joints[joint].node) || star.some((bar) => site.kindOf(bar).isKept),
    )
    .map(([joint]) => joint);
  const isSupport = (joint: number): boolean => site.isSupport(truss.joints[joint]);
  const byWeight = [...stars.keys()].sort(
    (a, b) =>
      Number(isSupport(b)) - Number(isSupport(a)) || totalArea(stars.get(b)) - totalArea(stars.get(a)),
  );
  const chosen = [...staying];
  for (const from of byWeight) {
    const images = [...new Set(orbits.ofJoint(from).map(({ joint }) => joint))];
    const rivals = [...chosen, ...images.slice(1)].filter(
      (to) => !isSupport(from) || isSupport(to) || to === from,
    );
    if (rivals.every((to) => lengthOf(truss, { from, to }) >= spacing)) chosen.push(...images);
  }
  return { staying, chosen };
}

/**
 * A dense net, redrawn on at most `most` of its joints besides those that have to stay. Each bar goes to the nearest of
 * them, and more are offered round each joint. The areas mean nothing until it is solved.
 */
export function coarsened(site: Site, truss: Truss, orbits: Orbits, most: number): Truss | undefined {
  const { joints } = truss;
  const used = [...starsOf(truss.bars).keys()];
  let spacing = FIRST_SPACING * site.scale;
  let { staying, chosen } = spacedJoints(site, truss, orbits, spacing);
  if (used.length - staying.length <= most) return undefined;
  while (chosen.length - staying.length > most)
    ({ staying, chosen } = spacedJoints(site, truss, orbits, (spacing *= WIDER)));

  const nearest = new Map(
    used.map((from) => [
      from,
      chosen.reduce((a, b) => (lengthOf(truss, { from, to: b }) < lengthOf(truss, { from, to: a }) ? b : a)),
    ]),
  );
  const moved = truss.bars.map((bar) => ({
    ...bar,
    from: nearest.get(bar.from) as number,
    to: nearest.get(bar.to) as number,
  }));
  const kept = moved.filter((bar) => site.kindOf(bar).isKept);
  const taken = new Set(kept.map(keyOf));
  const others = moved
    .filter((bar) => !taken.has(keyOf(bar)))
    .flatMap((bar) =>
      orbits.ofPair(bar).map((ends, k) => ({ ...bar, ...ends, member: k === 0 ? bar.member : NEW })),
    )
    .filter(({ from, to, member }) => site.allows(joints[from].at, joints[to].at, member));
  const bars = withoutDoubles(site, [...others, ...kept]) ?? truss.bars;
  const stars = starsOf(bars);
  const rings = [...stars.keys()].map((joint) => neighboursOf(stars, joint));
  return { joints, bars: [...bars, ...bypasses(site, { joints, bars }, rings, Infinity)] };
}
