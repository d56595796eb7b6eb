import type { Vector3 } from '../../mechanics/structure';
import { dot3, unit3 } from '../../mechanics/vector3';
import { crossingOf, passageOf } from './crossings';
import type { Site } from './site';
import { chordOf, keyOf, lengthOf, NEW, otherEnd, starsOf, type Bar, type Ends, type Truss } from './truss';

/** Every freedom has a spring this weak beside bars of unit stiffness, so that a mechanism has a finite flexibility. */
const WEAK = 1e-8;
/** Two joints are loosely tied if a unit pull between them gives bar forces whose squares add up to more than this. */
const LOOSE = 300;
/** And free of each other, above this. */
const FREE = 1e-4 / WEAK;
const NEIGHBOURS = 14;
/** The cosine of 15°: a brace nearer than that to another bar at its joint is hard to connect. */
const SHARP = 0.966;
/** Factors on the worth of a brace. */
const [IF_SHARP, IF_CROSSING, IF_NEW_SUPPORT] = [0.2, 0.01, 0.7];

type Strain = { unknown: number; cosine: number }[];

/** The inverse of WEAK·I + Σ b·bᵀ over the bars, kept up to date as they are added. */
class Flexibility {
  private readonly first = new Map<number, number>();
  private readonly order: number;
  private readonly values: Float64Array;

  constructor(
    private readonly truss: Truss,
    private readonly freedoms: ReadonlyMap<number, readonly Vector3[]>,
  ) {
    let order = 0;
    for (const [joint, directions] of freedoms) {
      this.first.set(joint, order);
      order += directions.length;
    }
    this.order = order;
    this.values = new Float64Array(order * order);
    for (let i = 0; i < order; i++) this.values[i * order + i] = 1 / WEAK;
  }

  /** The trace counts 1/WEAK for each free motion. */
  get isMechanism(): boolean {
    let trace = 0;
    for (let i = 0; i < this.order; i++) trace += this.values[i * this.order + i];
    return trace * WEAK > 0.1;
  }

  between(pair: Ends): number {
    const strain = this.strainOf(pair);
    let sum = 0;
    for (const a of strain)
      for (const b of strain) sum += a.cosine * b.cosine * this.values[a.unknown * this.order + b.unknown];
    return sum;
  }

  /** Sherman and Morrison's update. */
  add(pair: Ends): void {
    const { order, values } = this;
    const motion = new Float64Array(order);
    for (const { unknown, cosine } of this.strainOf(pair))
      for (let j = 0; j < order; j++) motion[j] += cosine * values[unknown * order + j];
    const pivot = 1 + this.between(pair);
    for (let i = 0; i < order; i++) {
      const factor = motion[i] / pivot;
      if (factor !== 0) for (let j = 0; j < order; j++) values[i * order + j] -= factor * motion[j];
    }
  }

  private strainOf(pair: Ends): Strain {
    const axis = unit3(chordOf(this.truss, pair));
    return [pair.from, pair.to].flatMap((joint, end) =>
      (this.freedoms.get(joint) ?? []).map((direction, k) => ({
        unknown: (this.first.get(joint) as number) + k,
        cosine: (2 * end - 1) * dot3(axis, direction),
      })),
    );
  }
}

/** For each joint that can move, bars to its `count` nearest others. */
function pairsNear(site: Site, truss: Truss, from: readonly number[], among: readonly number[], count: number): Ends[] {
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

/**
 * Adds bars of no area until no joint is free or nearly so: each time the one that stops most motion for its length.
 * Braces may end on supports that the design does not use. The nodes in `firm` count as held.
 */
export function braced(site: Site, start: Truss, firm: ReadonlySet<number> = new Set()): Truss {
  const { joints } = start;
  const bars = [...start.bars];
  const truss = { joints, bars };
  const reached = starsOf(bars);
  const used = [...joints.keys()].filter((joint) => reached.has(joint) || site.anchors.has(joints[joint].node));
  const freedomsOf = (joint: number): Vector3[] => (firm.has(joints[joint].node) ? [] : site.freeDirections(joints[joint]));
  const spare = [...joints.keys()].filter(
    (joint) =>
      !used.includes(joint) &&
      site.isSupport(joints[joint]) &&
      freedomsOf(joint).length === 0 &&
      used.every((other) => lengthOf(truss, { from: joint, to: other }) > 0.05 * site.size),
  );
  const flexibility = new Flexibility(truss, new Map(used.map((joint) => [joint, freedomsOf(joint)])));
  for (const bar of bars) flexibility.add(bar);

  const isSharp = (pair: Ends, bar: Bar): boolean =>
    [pair.from, pair.to].some((joint) => {
      if (bar.from !== joint && bar.to !== joint) return false;
      const away = (ends: Ends): Vector3 => unit3(chordOf(truss, { from: joint, to: otherEnd(ends, joint) }));
      return dot3(away(pair), away(bar)) > SHARP;
    });
  const hindrance = (pair: Ends, bar: Bar): number =>
    crossingOf(site, truss, pair, bar) ? IF_CROSSING : isSharp(pair, bar) ? IF_SHARP : 1;

  const movable = used.filter((joint) => freedomsOf(joint).length > 0);
  for (const count of [NEIGHBOURS, Infinity]) {
    if (count === Infinity && !flexibility.isMechanism) break;
    const pool = [...pairsNear(site, truss, movable, used, count), ...pairsNear(site, truss, movable, spare, count)];
    const worth = pool.map((pair) =>
      bars.reduce((product, bar) => product * hindrance(pair, bar), spare.includes(pair.to) ? IF_NEW_SUPPORT : 1),
    );
    for (;;) {
      let best = { index: -1, score: 0 };
      pool.forEach((pair, index) => {
        const give = flexibility.between(pair);
        if (give < (worth[index] > IF_SHARP ? LOOSE : FREE)) return;
        const score = (worth[index] * Math.sqrt(give)) / lengthOf(truss, pair) ** 1.5;
        if (score > best.score * (1 + 1e-6)) best = { index, score };
      });
      if (best.index < 0) break;
      const brace = { ...pool[best.index], member: NEW, area: 0 };
      flexibility.add(brace);
      bars.push(brace);
      pool.forEach((pair, index) => (worth[index] *= hindrance(pair, brace)));
    }
  }
  return truss;
}
