import { bypasses, changesTo, neighboursOf } from './changes';
import { countCrossings, crossingOf, isSharp, pairsOf, withJointsAtCrossings } from './crossings';
import type { PlasticDesign, Sized } from './plastic';
import { PACES, settled } from './settle';
import { tidied } from './tidy';
import { starsOf, totalArea, type Bar, type Truss } from './truss';

/** The shares of the price of a member that successive rounds of thinning charge. */
const RAMP = [0.1, 0.3, 0.6, 1, 1, 1];
/** Above this many forces, a round of thinning offers no new bars. */
const MANY_FORCES = 600;
/** Where thinning leaves more bars than this, it is tried again at this many times the charges. */
const [MANY_BARS, BOLDER] = [100, 5];
/** What trying changes one by one may spend: see `PlasticDesign.work`. */
const WORK = 3e6;
/** A trial that is still this share dearer than it may end, after each step, is given up. */
const HOPELESS = [Infinity, 0.1, 0.02, 0.005];

export interface Progress {
  /** Called with each better truss. */
  show(truss: Truss): void;
  shouldStop(): boolean;
}

/** Looks for the truss of least cost + price × members, where each member costs a share of the first design. */
export class Simplifier {
  private readonly price: number;

  constructor(
    private readonly design: PlasticDesign,
    memberCost: number,
    private readonly progress: Progress,
  ) {
    this.price = memberCost * design.reference;
  }

  /** With the joints where they are, but for those that merge. */
  simplify(start: Sized): Sized {
    const jointed = (thin: Sized): Sized => this.finished(thin, true) ?? thin;
    let best = jointed(this.thinned(start, 1));
    if (best.bars.length > MANY_BARS) {
      // Too many to try one by one, so a bolder thinning may do better even at this price.
      const bold = jointed(this.thinned(start, BOLDER));
      if (this.merit(bold) < this.merit(best)) best = bold;
    }
    return this.reduced(best, false);
  }

  /** Moves the joints and, if members have a price, removes those that the moves have made needless. */
  move(start: Sized): Sized {
    let best = this.moved(start, PACES.full);
    if (this.price > 0) best = this.moved(this.reduced(best, true), PACES.full);
    return this.progress.shouldStop() ? best : (settled(this.design, best, PACES.fine) ?? best);
  }

  /**
   * The members of the finished design. A truss that is no mechanism has one for each freedom of its joints at least,
   * and a crossing will become a joint. A sharp angle is as much trouble as a member.
   */
  private count(truss: Truss): number {
    const { site } = this.design;
    const crossings = countCrossings(site, truss);
    let freedoms = site.dimension * crossings;
    let sharp = 0;
    for (const [joint, star] of starsOf(truss.bars)) {
      freedoms += site.freeDirections(truss.joints[joint]).length;
      sharp += pairsOf(star).filter(([a, b]) => isSharp(truss, a, b)).length;
    }
    const bars = truss.bars.length + 2 * crossings;
    return 0.75 * Math.max(bars, freedoms) + 0.25 * bars + sharp;
  }

  private merit(truss: Sized): number {
    const { anchors } = this.design.site;
    const reached = [...starsOf(truss.bars).keys()].filter((joint) => anchors.has(truss.joints[joint].node));
    return reached.length < anchors.size ? Infinity : truss.cost + this.price * this.count(truss);
  }

  /** Tidied, and sized again if that changed it. With `mayMove`, a kink that tidying leaves is pulled straight. */
  private finished(rough: Sized, isJointed: boolean, mayMove = false): Sized | undefined {
    const { design } = this;
    let present: Sized | undefined = rough;
    for (let round = 0; present && round < 4; round++) {
      let truss = tidied(design.site, present);
      if (isJointed) truss = tidied(design.site, withJointsAtCrossings(design.site, truss));
      if (truss.bars.length === present.bars.length && truss.joints.length === present.joints.length) break;
      present = design.solve(truss);
      if (present && mayMove && present.imbalance > 1e-6)
        present = settled(design, present, PACES.brief.slice(2));
    }
    return present;
  }

  /**
   * Many members at once: the number of joints and bars is approximated by a sum of logarithms of areas, whose
   * tangent is a charge on each bar. Bars round each joint are offered, for the load to take instead.
   */
  private thinned(start: Sized, boldness: number): Sized {
    const { design, progress } = this;
    const { site } = design;
    let [best, present] = [start, start];
    for (const share of RAMP) {
      if (progress.shouldStop()) break;
      const truss = present;
      const stars = starsOf(truss.bars);
      const isLarge = truss.bars.length * site.cases.length > MANY_FORCES;
      const offered = isLarge
        ? []
        : bypasses(
            site,
            truss,
            [...stars.keys()].map((j) => neighboursOf(stars, j)),
            Infinity,
          );
      const mean = totalArea(truss.bars) / truss.bars.length;
      const atJoint = (joint: number): number =>
        site.anchors.has(truss.joints[joint].node)
          ? 0
          : site.freeDirections(truss.joints[joint]).length / (totalArea(stars.get(joint)) + 0.01 * mean);
      const charge = (bar: Bar): number => {
        const crossed = truss.bars.filter((other) => crossingOf(site, truss, bar, other));
        const crossing = crossed.reduce(
          (sum, { area }) => sum + site.dimension / (area + bar.area + 0.01 * mean),
          0,
        );
        return (
          boldness *
          share *
          this.price *
          (atJoint(bar.from) + atJoint(bar.to) + crossing + 0.5 / (bar.area + 0.2 * mean))
        );
      };
      const rough = design.solve({ joints: truss.joints, bars: [...truss.bars, ...offered] }, { charge });
      const next = rough && this.finished(rough, false);
      if (!next) break;
      present = next;
      if (this.merit(next) < this.merit(best)) progress.show((best = next));
    }
    return best;
  }

  private moved(start: Sized, paces: readonly number[]): Sized {
    let best = start;
    for (let round = 0; round < 3 && !this.progress.shouldStop(); round++) {
      const rough = settled(this.design, best, paces, () => this.progress.shouldStop());
      const next = rough && this.finished(rough, this.price > 0, true);
      const gain = next ? this.merit(best) - this.merit(next) : 0;
      if (next && gain > 0) this.progress.show((best = next));
      if (!(gain > 1e-3 * best.cost)) break;
    }
    return best;
  }

  /** One change at a time, the slightest first, each kept if it pays. One that fails waits until the others have too. */
  private reduced(start: Sized, mayMove: boolean): Sized {
    const { design, progress } = this;
    const limit = design.work + WORK;
    const isOver = (): boolean => progress.shouldStop() || design.work > limit;
    const failed = new Set<string>();
    let [best, hasChanged] = [start, false];
    while (!isOver()) {
      const merit = this.merit(best);
      const untried = changesTo(design.site, best, design.orbitsOf(best)).filter(
        ({ name }) => !failed.has(name),
      );
      let next: Sized | undefined;
      for (const change of untried) {
        if (next || isOver()) break;
        const truss = change.apply();
        next = truss && this.tried(truss, best, merit, mayMove);
        if (!next) failed.add(change.name);
      }
      if (next) progress.show((best = next));
      else if (hasChanged) failed.clear();
      else break;
      hasChanged = next !== undefined;
    }
    return best;
  }

  private tried(truss: Truss, holder: Sized, merit: number, mayMove: boolean): Sized | undefined {
    const { design } = this;
    let trial = design.solve(truss);
    if (trial && mayMove) {
      const isHopeless = (present: Sized, step: number): boolean =>
        step < HOPELESS.length &&
        present.cost + this.price * this.count(tidied(design.site, present)) >
          merit + HOPELESS[step] * holder.cost;
      trial = settled(design, trial, PACES.brief, isHopeless);
    }
    if (!trial || trial.cost + this.price * this.count(tidied(design.site, trial)) >= merit) return undefined;
    trial = this.finished(trial, true, mayMove);
    return trial && this.merit(trial) < merit - 0.1 * this.price ? trial : undefined;
  }
}
