import type { Vector3 } from '../../mechanics/structure';
import { distance, plus3, ZERO } from '../../mechanics/vector3';
import type { Site } from './site';
import { keyOf, lengthOf, NEW, otherEnd, Partition, starsOf, totalArea, type Bar, type Truss } from './truss';

/** A bar below this share of the largest area is idle. */
const IDLE = 1e-4;
/** Joints nearer than this share of the design's scale become one. */
export const NEAR = 0.01;
/** Two bars are in line if together they are longer than their chord by less than this share: a kink of 5°. */
const IN_LINE = 1e-3;
/** Coordinates are rounded to the power of ten below this share of the size: a millimetre, from 2 m to 20 m. */
const ROUNDING = 5e-4;

/** Bars between the same two joints become one. Undefined if that would cost a bar that must be kept. */
export function withoutDoubles(site: Site, bars: readonly Bar[]): Bar[] | undefined {
  const byEnds = new Map<number, Bar>();
  for (const bar of bars) {
    const { isKept } = site.kindOf(bar);
    const twin = byEnds.get(keyOf(bar));
    if (isKept && (bar.from === bar.to || (twin && site.kindOf(twin).isKept))) return undefined;
    if (bar.from === bar.to) continue;
    const stays = !twin || isKept || twin.member === NEW ? bar : twin;
    byEnds.set(keyOf(bar), { ...stays, area: bar.area + (twin?.area ?? 0) });
  }
  return [...byEnds.values()];
}

export function withoutIdleBars(site: Site, truss: Truss): Truss {
  const least = IDLE * truss.bars.reduce((most, { area }) => Math.max(most, area), 0);
  return {
    joints: truss.joints,
    bars: truss.bars.filter((bar) => bar.area > least || site.kindOf(bar).isKept),
  };
}

/** Takes out each loose joint that has one bar, or two in line. */
export function joinedInLine(site: Site, truss: Truss): Truss {
  const { joints } = truss;
  let { bars } = truss;
  for (let isChanged = true; isChanged;) {
    const [gone, added] = [new Set<Bar>(), [] as Bar[]];
    for (const [joint, star] of starsOf(bars)) {
      if (star.length > 2 || !site.isLoose(joints[joint])) continue;
      if (star.some((bar) => gone.has(bar) || site.kindOf(bar).isKept)) continue;
      if (star.length === 2) {
        const [first, second] = star;
        const [from, to] = star.map((bar) => otherEnd(bar, joint));
        const whole = { from, to, member: Math.max(first.member, second.member), area: totalArea(star) / 2 };
        const isStraight =
          lengthOf(truss, first) + lengthOf(truss, second) < (1 + IN_LINE) * lengthOf(truss, whole);
        const isAlike = site.kindOf(first).make === site.kindOf(second).make;
        if (!isStraight || !isAlike || !site.allows(joints[from].at, joints[to].at, whole.member)) continue;
        added.push(whole);
      }
      for (const bar of star) gone.add(bar);
    }
    const next = withoutDoubles(site, [...bars.filter((bar) => !gone.has(bar)), ...added]);
    isChanged = gone.size > 0 && next !== undefined;
    bars = next ?? bars;
  }
  return { joints, bars };
}

/** Makes one joint of several: at their centre of area or, where that is not allowed, at the weightiest. */
export function merged(site: Site, truss: Truss, cluster: readonly number[]): Truss | undefined {
  const { joints } = truss;
  const stars = starsOf(truss.bars);
  const weight = (joint: number): number => totalArea(stars.get(joint)) || Number.MIN_VALUE;
  const bound = cluster.filter((joint) => !site.isLoose(joints[joint]));
  const among = bound.length > 0 ? bound : cluster;
  const whole = among.reduce((sum, joint) => sum + weight(joint), 0);
  const centre = among.reduce((sum, joint) => plus3(sum, joints[joint].at, weight(joint) / whole), ZERO);
  const [survivor, rival] = among.toSorted((a, b) => weight(b) - weight(a));
  const bars = withoutDoubles(
    site,
    truss.bars.map((bar) => ({
      ...bar,
      from: cluster.includes(bar.from) ? survivor : bar.from,
      to: cluster.includes(bar.to) ? survivor : bar.to,
    })),
  );
  if (!bars) return undefined;
  const mayStand = (at: Vector3): boolean =>
    [survivor, ...bound].every((joint) => site.mayMove(joints[joint], at)) &&
    bound.every((joint) => joint === survivor || !site.anchors.has(joints[joint].node)) &&
    bars.every(
      (bar) =>
        (bar.from !== survivor && bar.to !== survivor) ||
        site.allows(at, joints[otherEnd(bar, survivor)].at, bar.member),
    );
  // Between equals, such as mirror images, only the middle is fair.
  const isTied = rival !== undefined && weight(rival) > (1 - 1e-6) * weight(survivor);
  const at = [...(among.length > 1 ? [centre] : []), ...(isTied ? [] : [joints[survivor].at])].find(mayStand);
  return at && { joints: joints.with(survivor, { ...joints[survivor], at }), bars };
}

function withNearJointsMerged(site: Site, truss: Truss): Truss {
  const { joints } = truss;
  const used = [...starsOf(truss.bars).keys()];
  const clusters = new Partition();
  for (const a of used)
    for (const b of used)
      if (a < b && distance(joints[a].at, joints[b].at) < NEAR * site.scale) clusters.join(a, b);
  return clusters.sets().reduce((present, cluster) => merged(site, present, cluster) ?? present, truss);
}

export function tidied(site: Site, truss: Truss): Truss {
  return joinedInLine(site, withNearJointsMerged(site, joinedInLine(site, withoutIdleBars(site, truss))));
}

/** Puts new and moved joints at round coordinates, wherever the domain and the voids allow. */
export function rounded(site: Site, { joints: exact, bars }: Truss): Truss {
  const perUnit = 10 ** -Math.floor(Math.log10(ROUNDING * site.size));
  const round = (value: number): number =>
    (Math.sign(value) * Math.round(Math.abs(value) * perUnit)) / perUnit + 0;
  const joints = [...exact];
  for (const [index, star] of starsOf(bars)) {
    const joint = joints[index];
    if (joint.node !== NEW && distance(joint.at, site.task.structure.nodes[joint.node]) === 0) continue;
    const at: Vector3 = [round(joint.at[0]), round(joint.at[1]), round(joint.at[2])];
    const isClear = star.every((bar) => site.allows(at, joints[otherEnd(bar, index)].at, bar.member));
    if (isClear && typeof site.roomOf(joint) === 'object' && site.mayMove(joint, at))
      joints[index] = { ...joint, at };
  }
  return { joints, bars };
}
