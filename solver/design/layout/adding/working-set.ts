import { Headway } from '../interior-point/headway';
import { InteriorPoint, type Point } from '../interior-point/interior-point';
import { Leverage } from '../interior-point/leverage';
import type { Space, Unit } from '../problem/space';
import { Subproblem } from '../problem/subproblem';
import { candidateKeys, candidateUnit } from '../problem/units';
import { Duality } from './bound';
import { Prices } from './prices';
import { type Scan, scanCandidates } from './scan';

/**
 * A set grows by at most the share `growth` at a time, short bars first. It takes some that are within a `margin` of
 * being worth their cost, which spares a round. After that it takes `settling` steps before it is priced again, and it
 * grows when a candidate is wrong by `tolerance` times its own error.
 */
const LINEAR_PACE = {
  growth: 0.5,
  power: 1,
  margin: (error: number) => Math.min(0.02, 5e-4 + 0.25 * error),
  settling: 3,
  tolerance: 2,
} as const;
const STABLE_PACE = { growth: 0.3, power: 2, margin: () => 0.05, settling: 2, tolerance: 1 } as const;
const LEAST_ADDED = 20;
/** Smaller sets are not worth thinning. */
const FEW_BARS = 2000;
/**
 * A bar is idle if its worth falls short of its cost by the share `shortfall`, and it has less than `leverage` for
 * each case and each node spacing of its length.
 */
const IDLE = { shortfall: (error: number) => 1e-3 + 0.25 * error, leverage: 0.005 };
/** So large a share of idle bars is dropped when the set grows anyway, and so large a share at once. */
const IDLE_SHARE = { growing: 0.15, alone: 0.3 };
/** A set that grows by less than this share keeps its order of elimination. */
const SLIGHT_GROWTH = 0.02;

interface Pricing {
  /** No design on the searched nodes costs less. */
  bound: number;
  /** What the same multipliers prove of the working set alone. */
  ownBound: number;
  /** The largest ratio of worth to cost outside the working set, or 1. */
  worstOutside: number;
  /** Whether a candidate outside is wrong by more than the error within, or much of the set is idle. */
  outgrown: boolean;
}

/** The bars being solved on, and how the steps on them have gone. */
export class WorkingSet {
  readonly method: InteriorPoint;
  readonly headway = new Headway();
  steps = 0;
  private readonly taken: Set<number>;
  private readonly pace: typeof LINEAR_PACE | typeof STABLE_PACE;
  private readonly leverage: Leverage | undefined;

  /** The first `kept` units are never dropped. `like` is the method on a set that was nearly the same. */
  constructor(
    private readonly space: Space,
    private readonly units: readonly Unit[],
    private readonly among: Uint8Array | undefined,
    private readonly kept = units.length,
    like?: InteriorPoint,
  ) {
    const isLinear = space.stability.length === 0;
    const mayThin = isLinear && units.length > Math.max(FEW_BARS, kept / (1 - IDLE_SHARE.growing));
    this.pace = isLinear ? LINEAR_PACE : STABLE_PACE;
    this.leverage = mayThin ? new Leverage(units.length) : undefined;
    this.method = new InteriorPoint(new Subproblem(space, units), { leverage: this.leverage, like });
    this.taken = candidateKeys(space.symmetry, units);
  }

  get isSettled(): boolean {
    return this.steps >= this.pace.settling;
  }

  price(point: Point): Pricing {
    const duality = new Duality(this.method.problem, point);
    const scan = this.scan(point, 0, Math.min(1, duality.topCandidate));
    const isBloated = this.busyUnits(point).length < (1 - IDLE_SHARE.alone) * this.units.length;
    return {
      bound: duality.boundAfter(scan),
      ownBound: duality.ownBound,
      worstOutside: Math.max(1, scan.top),
      outgrown: isBloated || scan.top - 1 > this.pace.tolerance * point.error,
    };
  }

  /** With the best candidates that these multipliers ask for. Unless `mayThin`, it never loses a bar again. */
  renewed(point: Point, mayThin: boolean): WorkingSet {
    const { space, units, among } = this;
    const busy = mayThin ? this.busyUnits(point) : units;
    const staying = busy.length < (1 - IDLE_SHARE.growing) * units.length ? busy : units;
    const { offers } = this.scan(
      point,
      Math.max(LEAST_ADDED, Math.ceil(this.pace.growth * staying.length)),
      1,
    );
    const added = offers.map(({ from, to }) => candidateUnit(space.ground, space.symmetry, from, to));
    const like = staying === units && added.length < SLIGHT_GROWTH * units.length ? this.method : undefined;
    return new WorkingSet(space, staying.concat(added), among, mayThin ? this.kept : Infinity, like);
  }

  /** Long bars fill the factor, so they need more leverage to stay. */
  private busyUnits({ worth, error }: Point): readonly Unit[] {
    const { units, leverage, kept } = this;
    const { candidates, unit, cases } = this.space.ground;
    if (!leverage || !candidates) return units;
    const floor = 1 - IDLE.shortfall(error);
    const perLength = (IDLE.leverage * cases.length * unit.length) / candidates.set.cells.edge;
    return units.filter(
      ({ cost, bars }, v) =>
        v < kept || !(worth[v] < floor * cost && leverage.of(v) < perLength * bars[0].length),
    );
  }

  private scan({ iterate, error }: Point, most: number, top: number): Scan {
    const { space, among, taken, pace } = this;
    const { ground, symmetry } = space;
    const search = { ground, symmetry, among, taken, most, floor: 1 - pace.margin(error), power: pace.power };
    return scanCandidates(search, Prices.of(space, iterate.y, iterate.X), top);
  }
}
