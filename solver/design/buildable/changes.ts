import { crossingOf, passageOf } from './crossings';
import type { Orbits } from './mirrors';
import type { Site } from './site';
import { merged } from './tidy';
import {
  keyOf,
  lengthOf,
  NEW,
  otherEnd,
  Partition,
  starsOf,
  totalArea,
  type Bar,
  type Ends,
  type Truss,
} from './truss';

/** One way to have fewer members, made to all its mirror images at once. */
export interface Change {
  /** The same for as long as the joints concerned exist. */
  name: string;
  /** The volume that it disturbs: the slightest changes are tried first. */
  upset: number;
  /** The changed truss, with bars of no area that might take over the load. */
  apply(): Truss | undefined;
}

/** Bars of no area between every two joints of each set. None passes through a joint, or crosses more than `crossings` bars. */
export function bypasses(
  site: Site,
  truss: Truss,
  sets: readonly (readonly number[])[],
  crossings: number,
): Bar[] {
  const { joints, bars } = truss;
  // A drawn structure keeps to the members that were drawn.
  if (!site.task.candidates) return [];
  const known = new Set(bars.map(keyOf));
  const stars = starsOf(bars);
  const found: Bar[] = [];
  for (const set of sets) {
    for (const from of set) {
      for (const to of set) {
        const bar = { from, to, member: NEW, area: 0 };
        if (from >= to || known.has(keyOf(bar))) continue;
        known.add(keyOf(bar));
        if (!site.allows(joints[from].at, joints[to].at)) continue;
        const isBlocked = (joint: number): boolean =>
          (stars.get(joint)?.length ?? 0) > 0 && passageOf(site, truss, bar, joints[joint].at) !== undefined;
        if ([...stars.keys()].some(isBlocked)) continue;
        if (
          crossings < Infinity &&
          bars.filter((other) => crossingOf(site, truss, bar, other)).length > crossings
        )
          continue;
        found.push(bar);
      }
    }
  }
  return found;
}

export function neighboursOf(stars: ReadonlyMap<number, readonly Bar[]>, joint: number): number[] {
  return (stars.get(joint) ?? []).map((bar) => otherEnd(bar, joint));
}

export function changesTo(site: Site, truss: Truss, orbits: Orbits): Change[] {
  const { joints, bars } = truss;
  const stars = starsOf(bars);
  const volume = (bar: Bar): number => bar.area * lengthOf(truss, bar);
  const offering = (changed: Truss, sets: number[][], barred: readonly Ends[] = []): Truss => {
    const keys = new Set(barred.map(keyOf));
    const offered = bypasses(site, changed, sets, 0).filter((bar) => !keys.has(keyOf(bar)));
    return { joints: changed.joints, bars: [...changed.bars, ...offered] };
  };
  const around = (changed: Truss, centres: readonly number[]): number[][] => {
    const now = starsOf(changed.bars);
    const near = centres.flatMap((joint) => [joint, ...neighboursOf(now, joint)]);
    return [[...new Set(near)].filter((joint) => now.has(joint))];
  };

  const removal = (bar: Bar): Truss => {
    const images = orbits.ofPair(bar);
    const gone = new Set(images.map(keyOf));
    const changed = {
      joints,
      bars: bars.filter((other) => !gone.has(keyOf(other)) || site.kindOf(other).isKept),
    };
    return offering(
      changed,
      images.flatMap(({ from, to }) => around(changed, [from, to])),
      images,
    );
  };
  const collapse = (pair: Ends): Truss | undefined => {
    const clusters = new Partition();
    for (const { from, to } of orbits.ofPair(pair)) clusters.join(from, to);
    const sets = clusters.sets();
    const changed = sets.reduce<Truss | undefined>(
      (present, set) => present && merged(site, present, set),
      truss,
    );
    return (
      changed &&
      offering(
        changed,
        sets.flatMap((set) => around(changed, set)),
      )
    );
  };
  const bypass = (joint: number): Truss => {
    const gone = orbits.ofJoint(joint).map((image) => image.joint);
    const changed = {
      joints,
      bars: bars.filter(({ from, to }) => !gone.includes(from) && !gone.includes(to)),
    };
    const rim = (centre: number): number[] =>
      [centre, ...neighboursOf(stars, centre).filter((other) => gone.includes(other))]
        .flatMap((each) => neighboursOf(stars, each))
        .filter((other) => !gone.includes(other));
    return offering(changed, gone.map(rim));
  };

  const changes: Change[] = [];
  for (const bar of bars) {
    if (orbits.keyOf(bar) !== keyOf(bar) || site.kindOf(bar).isKept) continue;
    changes.push({ name: `remove ${keyOf(bar)}`, upset: volume(bar), apply: () => removal(bar) });
    const others = Math.min(...[bar.from, bar.to].map((joint) => totalArea(stars.get(joint)) - bar.area));
    const upset = (others * lengthOf(truss, bar) ** 2) / site.size;
    changes.push({ name: `collapse ${keyOf(bar)}`, upset, apply: () => collapse(bar) });
  }
  for (const [joint, star] of stars) {
    const isFirst = orbits.ofJoint(joint).every((image) => image.joint >= joint);
    if (!isFirst || site.anchors.has(joints[joint].node) || star.some((bar) => site.kindOf(bar).isKept))
      continue;
    const [, , ...side] = star.map(volume).sort((a, b) => b - a);
    const upset = side.reduce((sum, each) => sum + each, 0) || Math.min(...star.map(volume));
    changes.push({ name: `bypass ${joint}`, upset, apply: () => bypass(joint) });
  }
  return changes.sort((a, b) => a.upset - b.upset);
}
