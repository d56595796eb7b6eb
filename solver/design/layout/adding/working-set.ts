import { Headway } from '../interior-point/headway';
import { InteriorPoint, type Point } from '../interior-point/interior-point';
import type { Space, Unit } from '../problem/space';
import { Subproblem } from '../problem/subproblem';
import { candidateKeys, candidateUnit } from '../problem/units';
import { priceAll, type Pricing } from './bound';
import { Prices } from './prices';
import type { Offer } from './scan';

/** A working set grows by at most this share at a time, or by this many bars. */
const GROWTH = 0.3;
const LEAST_ADDED = 20;
/** Short bars first, and some that are nearly worth having, which spares a round. */
const LINEAR_RANKING = { floor: 0.98, power: 1 } as const;
const STABLE_RANKING = { floor: 0.95, power: 2 } as const;

/** The bars being solved on, and how the steps on them have gone. */
export class WorkingSet {
  readonly method: InteriorPoint;
  readonly headway = new Headway();
  steps = 0;
  private readonly taken: Set<number>;

  constructor(
    private readonly space: Space,
    private readonly units: readonly Unit[],
    private readonly among: Uint8Array | undefined,
  ) {
    this.method = new InteriorPoint(new Subproblem(space, units));
    this.taken = candidateKeys(space.symmetry, units);
  }

  price({ iterate }: Point): Pricing {
    const { space, units, among, taken } = this;
    const { ground, symmetry, stability } = space;
    const most = Math.max(LEAST_ADDED, Math.ceil(GROWTH * units.length));
    const ranking = stability.length > 0 ? STABLE_RANKING : LINEAR_RANKING;
    const search = { ground, symmetry, among, taken, most, ...ranking };
    return priceAll(search, units, Prices.of(space, iterate.y, iterate.X));
  }

  with(offers: readonly Offer[]): WorkingSet {
    const { ground, symmetry } = this.space;
    const added = offers.map(({ from, to }) => candidateUnit(ground, symmetry, from, to));
    return new WorkingSet(this.space, [...this.units, ...added], this.among);
  }
}
