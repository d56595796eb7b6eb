import type { Unit } from '../problem/space';
import { isCandidate } from '../problem/units';
import type { Prices } from './prices';
import { type Offer, scanCandidates, type Search } from './scan';

export interface Pricing {
  /** No design on the searched nodes costs less. */
  bound: number;
  /** What the same multipliers prove of the working set alone. */
  ownBound: number;
  /** The largest ratio of worth to cost outside the working set, or 1. */
  worstOutside: number;
  offers: Offer[];
}

/**
 * Weak duality, for any y and any X ⪰ 0, divided by any d > 0: the optimum is at least
 *   work/d + Σ min over each area's range of a·(cost − worth/d).
 * An area with no upper bound needs d ≥ r = worth/cost; with no bounds at all this is the familiar fᵀy / max r.
 */
class Duality {
  private readonly ratios: Float64Array;
  /** The least divisor that the working set allows. */
  readonly least: number;

  constructor(
    private readonly units: readonly Unit[],
    private readonly prices: Prices,
  ) {
    this.ratios = Float64Array.from(units, (unit) => prices.worthOf(unit) / unit.cost);
    this.least = this.largestRatio(({ max }) => max === Infinity);
  }

  largestRatio(counts: (unit: Unit) => boolean): number {
    return this.units.reduce((most, unit, v) => (counts(unit) ? Math.max(most, this.ratios[v]) : most), 0);
  }

  dividedBy(divisor: number, penalty = 0): number {
    const bound = this.units.reduce(
      (sum, { cost, min, max }, v) => {
        const reduced = cost * (1 - this.ratios[v] / divisor);
        return sum + reduced * (reduced < 0 ? max : min);
      },
      (this.prices.work - penalty) / divisor,
    );
    return divisor > 0 && Number.isFinite(bound) ? bound : 0;
  }

  /** The better of two divisors, given the largest ratio among all other bars. */
  boundWith(outside: number): number {
    const least = Math.max(this.least, outside);
    return Math.max(this.dividedBy(least), least < 1 ? this.dividedBy(1) : 0);
  }
}

/** No design on these bars costs less. */
export function boundOn(units: readonly Unit[], prices: Prices): number {
  return new Duality(units, prices).boundWith(0);
}

export function priceAll(search: Search, units: readonly Unit[], prices: Prices): Pricing {
  const duality = new Duality(units, prices);
  const { top, offers, excess } = scanCandidates(
    search,
    prices,
    Math.min(1, duality.largestRatio(isCandidate)),
  );
  const maxArea = search.ground.candidates?.maxArea ?? Infinity;
  // For d ≥ 1, (worth/d − cost)⁺ ≤ (worth − cost)⁺/d: so the excess found at d = 1 serves.
  const withExcess = maxArea < Infinity ? duality.dividedBy(Math.max(1, duality.least), maxArea * excess) : 0;
  return {
    bound: Math.max(duality.boundWith(top), withExcess),
    ownBound: duality.boundWith(0),
    worstOutside: Math.max(1, top),
    offers,
  };
}
