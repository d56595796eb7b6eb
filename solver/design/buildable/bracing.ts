import type { Vector3 } from '../../mechanics/structure';
import { unit3 } from '../../mechanics/vector3';
import { crossingOf, isSharp, passageOf } from './crossings';
import { Flexibility, WEAK } from './flexibility';
import type { Orbits } from './mirrors';
import type { Site } from './site';
import { chordOf, keyOf, lengthOf, NEW, starsOf, type Bar, type Ends, type Truss } from './truss';

/** Two joints are free of each other where their flexibility is above this. */
const FREE = 1e-4 / WEAK;
const NEIGHBOURS = 14;
/** Factors on the worth of a brace. */
const WORTH = { sharp: 0.3, crossing: 0.003, toNewSupport: 0.7, alongAxis: 1.5, image: 2 };
/** A further brace must take away this share of the flexibility, and a better one in place of another this share. */
const [TO_ADD, TO_SWAP] = [0.5, 0.1];
const MOST_SWAPS = 30;

/** For each joint that can move, bars to its `count` nearest others. */
function pairsNear(
  site: Site,
  truss: Truss,
  from: readonly number[],
  among: readonly number[],
  count: number,
): Ends[] {
  const { joints, bars } = truss;
  const known = new Set(bars.map(keyOf));
  const used = [...starsOf(bars).keys()];
  return from.flatMap((joint) =>
    among
      .map((to) => ({ from: joint, to }))
      .filter((pair) => lengthOf(truss, pair) > site.tolerance)
      .sort((a, b) => lengthOf(truss, a) - lengthOf(truss, b))
      .slice(0, count)
      .filter((pair) => {
        if (known.has(keyOf(pair))) return false;
        known.add(keyOf(pair));
        const isClear = used.every((other) => passageOf(site, truss, pair, joints[other].at) === undefined);
        return isClear && site.allows(joints[pair.from].at, joints[pair.to].at);
      }),
  );
}

class Bracing {
  readonly truss: { joints: Truss['joints']; bars: Bar[] };
  private readonly flexibility: Flexibility;
  private readonly used: number[];
  private readonly movable: number[];
  /** Supports that the design does not use. */
  private readonly spare: number[];
  private readonly braces = new Set<Bar>();
  /** The bars that might be added, each with its worth among those that are there. */
  private readonly pool = new Map<Ends, number>();

  constructor(
    private readonly site: Site,
    { joints, bars }: Truss,
    private readonly orbits: Orbits,
    firm: ReadonlySet<number>,
  ) {
    const truss = (this.truss = { joints, bars: [...bars] });
    const reached = starsOf(bars);
    const freedomsOf = (joint: number): Vector3[] =>
      firm.has(joints[joint].node) ? [] : site.freeDirections(joints[joint]);
    this.used = [...joints.keys()].filter(
      (joint) => reached.has(joint) || site.anchors.has(joints[joint].node),
    );
    this.movable = this.used.filter((joint) => freedomsOf(joint).length > 0);
    this.spare = [...joints.keys()].filter(
      (from) =>
        site.isSupport(joints[from]) &&
        freedomsOf(from).length === 0 &&
        this.used.every((to) => lengthOf(truss, { from, to }) > 0.05 * site.scale),
    );
    this.flexibility = new Flexibility(truss, new Map(this.used.map((joint) => [joint, freedomsOf(joint)])));
    for (const bar of bars) this.flexibility.change(bar, 1);
  }

  get isMechanism(): boolean {
    return this.flexibility.trace * WEAK > 0.1;
  }

  /** Fills the pool with bars to each joint's nearest others, and gives those that cross none. */
  offer(neighbours: number): Ends[] {
    const { site, truss, pool } = this;
    pool.clear();
    for (const among of [this.used, this.spare]) {
      for (const pair of pairsNear(site, truss, this.movable, among, neighbours)) {
        const isAlongAxis = unit3(chordOf(truss, pair)).some((cosine) => Math.abs(cosine) > 0.97);
        const appeal = (among === this.spare ? WORTH.toNewSupport : 1) * (isAlongAxis ? WORTH.alongAxis : 1);
        pool.set(
          pair,
          truss.bars.reduce((product, bar) => product * this.influence(pair, bar), appeal),
        );
      }
    }
    return [...pool.keys()].filter((pair) => !truss.bars.some((bar) => crossingOf(site, truss, pair, bar)));
  }

  /** Each time, the bar that stops most free motion for its length. */
  stopFreeMotions(neighbours: number): void {
    const { flexibility } = this;
    this.offer(neighbours);
    const gain = (pair: Ends): number => {
      const give = flexibility.between(pair);
      return give > FREE ? Math.sqrt(give) : 0;
    };
    for (let pair = this.best(gain); pair; pair = this.best(gain)) this.add(pair);
  }

  /** Just enough braces can leave a truss nearly a mechanism. This exchanges them for better ones, or adds more. */
  stiffen(): void {
    const { flexibility } = this;
    for (let swap = 0; swap < MOST_SWAPS; swap++) {
      const before = flexibility.trace;
      const pair = this.best((each) => {
        const share = -flexibility.effectOf(each, 1) / before;
        return share > TO_SWAP && (this.pool.get(each) as number) > 10 * WORTH.crossing ? share ** 2 : 0;
      });
      if (!pair) return;
      const added = this.add(pair);
      const [cheapest] = [...this.braces]
        .filter((brace) => brace !== added)
        .map((brace) => ({ brace, trace: flexibility.trace + flexibility.effectOf(brace, -1) }))
        .sort((a, b) => a.trace - b.trace);
      if (cheapest && cheapest.trace < Math.min((1 - TO_SWAP) * before, flexibility.trace / (1 - TO_ADD)))
        this.remove(cheapest.brace);
      else if (flexibility.trace > (1 - TO_ADD) * before) this.remove(added);
    }
  }

  private best(gain: (pair: Ends) => number): Ends | undefined {
    let best: { pair?: Ends; score: number } = { score: 0 };
    for (const [pair, worth] of this.pool) {
      const score = (worth * gain(pair)) / lengthOf(this.truss, pair) ** 1.5;
      if (score > best.score * (1 + 1e-6)) best = { pair, score };
    }
    return best.pair;
  }

  private influence(pair: Ends, bar: Bar): number {
    if (
      this.braces.has(bar) &&
      this.orbits.keyOf(bar) === this.orbits.keyOf(pair) &&
      !crossingOf(this.site, this.truss, pair, bar)
    )
      return WORTH.image;
    return crossingOf(this.site, this.truss, pair, bar)
      ? WORTH.crossing
      : isSharp(this.truss, pair, bar)
        ? WORTH.sharp
        : 1;
  }

  private add(pair: Ends): Bar {
    const brace = { ...pair, member: NEW, area: 0 };
    this.pool.delete(pair);
    this.braces.add(brace);
    this.truss.bars.push(brace);
    this.flexibility.change(brace, 1);
    for (const [other, worth] of this.pool) this.pool.set(other, worth * this.influence(other, brace));
    return brace;
  }

  private remove(brace: Bar): void {
    for (const [other, worth] of this.pool) this.pool.set(other, worth / this.influence(other, brace));
    this.braces.delete(brace);
    this.truss.bars = this.truss.bars.filter((bar) => bar !== brace);
    this.flexibility.change(brace, -1);
  }
}

/** Adds bars of no area until no joint is free, or nearly so. The nodes in `firm` count as held. */
export function braced(
  site: Site,
  truss: Truss,
  orbits: Orbits,
  firm: ReadonlySet<number> = new Set(),
): Truss {
  const bracing = new Bracing(site, truss, orbits, firm);
  bracing.stopFreeMotions(NEIGHBOURS);
  if (bracing.isMechanism) bracing.stopFreeMotions(Infinity);
  if (!bracing.isMechanism) bracing.stiffen();
  return bracing.truss;
}

export function possibleBraces(site: Site, truss: Truss, orbits: Orbits): Bar[] {
  return new Bracing(site, truss, orbits, new Set())
    .offer(NEIGHBOURS)
    .map((pair) => ({ ...pair, member: NEW, area: 0 }));
}
