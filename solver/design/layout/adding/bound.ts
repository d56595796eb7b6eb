import { dot } from '../../../linalg/vector';
import type { Point } from '../interior-point/interior-point';
import type { Subproblem } from '../problem/subproblem';
import { isCandidate } from '../problem/units';
import type { Scan } from './scan';

/**
 * Weak duality, for any y and any X ⪰ 0, divided by any d > 0: the optimum is at least
 *   work/d + Σ min over each area's range of a·(cost − worth/d).
 * An area with no upper bound needs d ≥ r = worth/cost; with no bounds at all this is the familiar fᵀy / max r.
 */
export class Duality {
  /** r, by area. */
  readonly ratios: Float64Array;
  /** The largest r of a candidate in the working set. */
  readonly topCandidate: number = 0;
  /** The least divisor that the working set allows. */
  private readonly least: number = 0;
  /** Σ fᵀy − X•K of the springs. */
  private readonly work: number;
  /** The areas with a bound of their own. */
  private readonly bounded: number[] = [];

  constructor(
    private readonly problem: Subproblem,
    { iterate: { y, X }, worth }: Point,
  ) {
    const { units, space } = problem;
    this.work = X.reduce(
      (work, { data }, c) => {
        const { springs } = space.stability[c % space.stability.length];
        return springs ? work - dot(springs.data, data) : work;
      },
      dot(space.load, y),
    );
    const ratios = (this.ratios = new Float64Array(units.length));
    let [least, top] = [0, 0];
    for (let v = 0; v < units.length; v++) {
      const unit = units[v];
      const ratio = (ratios[v] = worth[v] / unit.cost);
      if (unit.max === Infinity && ratio > least) least = ratio;
      if (ratio > top && isCandidate(unit)) top = ratio;
      if (unit.min > 0 || unit.max < Infinity) this.bounded.push(v);
    }
    [this.least, this.topCandidate] = [least, top];
  }

  /** No design on the working set costs less. */
  get ownBound(): number {
    return this.boundWith(0);
  }

  /** No design on the working set and the scanned candidates costs less. */
  boundAfter({ top, excess }: Scan): number {
    const maxArea = this.problem.space.ground.candidates?.maxArea ?? Infinity;
    // For d ≥ 1, (worth/d − cost)⁺ ≤ (worth − cost)⁺/d: so the excess found at d = 1 serves.
    const withExcess = maxArea < Infinity ? this.dividedBy(Math.max(1, this.least), maxArea * excess) : 0;
    return Math.max(this.boundWith(top), withExcess);
  }

  /** The better of two divisors, given the largest ratio among all other bars. */
  private boundWith(outside: number): number {
    const least = Math.max(this.least, outside);
    return Math.max(this.dividedBy(least), least < 1 ? this.dividedBy(1) : 0);
  }

  private dividedBy(divisor: number, penalty = 0): number {
    let bound = (this.work - penalty) / divisor;
    for (const v of this.bounded) {
      const { cost, min, max } = this.problem.units[v];
      const reduced = cost * (1 - this.ratios[v] / divisor);
      bound += reduced * (reduced < 0 ? max : min);
    }
    return divisor > 0 && Number.isFinite(bound) ? bound : 0;
  }
}
