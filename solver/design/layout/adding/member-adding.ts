import { InteriorPoint, type Point } from '../interior-point/interior-point';
import { coldStart, warmStart } from '../interior-point/start';
import type { Space, Unit } from '../problem/space';
import { Subproblem } from '../problem/subproblem';
import { candidateKeys, candidateUnit } from '../problem/units';
import type { Run } from '../run';
import { cheaperOf, type Solution, solutionAt } from '../solution';
import { priceAll, type Pricing } from './bound';
import { Prices } from './prices';

/** Multipliers mean little before the error has fallen to this. */
const PRICING_ERROR = 0.2;
/** The working set grows once the worst candidate outside it is wrong by this many times the error. */
const GROWING = 1;
/** Steps between one growth and the next pricing. */
const SETTLING = 2;
/** A smaller μ than this share of the gap asks for gains nothing, and makes new bars hard to take in. */
const LEAST_GAP = 0.3;
const GROWTH = 0.3;
const LEAST_ADDED = 20;
/** Short bars first, and some that are nearly worth having, which spares a round. */
const LINEAR_RANKING = { floor: 0.98, power: 1 } as const;
const STABLE_RANKING = { floor: 0.95, power: 2 } as const;
/** Iterations without a tenth off the error, after which a working set has given all that it can. */
const PATIENCE = 12;
const MOST_ITERATIONS = 2000;

export interface Goal {
  /** The relative gap to close. */
  gap: number;
  /** Where given, only bars between these nodes are tried: for a good design, as no bound can come of it. */
  among?: Uint8Array;
  /** A design that costs more than this is as good as none. */
  ceiling: number;
  /** A safe design that is known already. */
  known?: Solution;
}

export interface Added {
  ending: 'closed' | 'stopped' | 'stalled' | 'infeasible';
  /** The cheapest safe design met. */
  best?: Solution;
}

/** Member adding: interior-point steps on a working set, which grows by the candidates that its multipliers ask for. */
export function addMembers(run: Run, space: Space, first: readonly Unit[], goal: Goal): Added {
  const { ground, symmetry } = space;
  const linear = space.stability.length === 0;
  let method = new InteriorPoint(new Subproblem(space, first));
  let taken = candidateKeys(symmetry, first);
  let point = coldStart(method);
  let [best, bound] = [goal.known, run.bound];
  let [steps, leastError, stepOfLeast] = [SETTLING, Infinity, SETTLING];

  const closes = (cost: number): boolean => cost - bound <= goal.gap * bound;
  const keep = (safe: Point | undefined): void =>
    void (best = cheaperOf(best, safe && solutionAt(method, safe)));
  const price = ({ iterate }: Point): Pricing => {
    const { units } = method.problem;
    const most = Math.max(LEAST_ADDED, Math.ceil(GROWTH * units.length));
    const ranking = linear ? LINEAR_RANKING : STABLE_RANKING;
    const search = { ground, symmetry, among: goal.among, taken, most, ...ranking };
    return priceAll(search, units, Prices.of(space, iterate.y, iterate.X));
  };

  for (let count = 0; point && count < MOST_ITERATIONS; count++) {
    if (point.safe) keep(point);
    run.countIteration(solutionAt(method, point), point.error < PRICING_ERROR ? point.cost : undefined);
    if (run.stopped) {
      if (!best || (point.error < PRICING_ERROR && point.cost < best.cost)) keep(method.madeSafe(point));
      return { ending: 'stopped', best };
    }
    if (point.error * point.cost < 0.9 * leastError)
      [leastError, stepOfLeast] = [point.error * point.cost, steps];
    const near = point.error < PRICING_ERROR;
    const stuck = steps - stepOfLeast >= PATIENCE;

    // Multipliers that run away, where the steps are slow, prove that the working set is infeasible.
    const pricing = (near && steps >= SETTLING) || steps - stepOfLeast >= 3 ? price(point) : undefined;
    if (pricing) {
      bound = Math.max(bound, pricing.bound);
      if (!goal.among) run.bound = bound;
      if (bound > goal.ceiling) return { ending: 'infeasible' };
      const unproved = goal.among !== undefined && point.error <= goal.gap;
      if (unproved || (near && closes(point.cost) && !(best && closes(best.cost))))
        keep(method.madeSafe(point));
      if (best && (unproved || closes(best.cost))) return { ending: 'closed', best };
    }
    const hopeless = pricing !== undefined && pricing.ownBound > goal.ceiling;
    const outgrown = pricing !== undefined && near && pricing.worstOutside - 1 > GROWING * point.error;
    const next: Point | undefined =
      stuck || hopeless || outgrown ? undefined : method.step(point, LEAST_GAP * goal.gap);
    if (next) {
      point = next;
      steps++;
      continue;
    }

    const { offers, worstOutside } = pricing ?? price(point);
    if (worstOutside <= 1) {
      keep(method.madeSafe(point));
      break;
    }
    const old = method.problem;
    const units = [...old.units, ...offers.map(({ from, to }) => candidateUnit(ground, symmetry, from, to))];
    method = new InteriorPoint(new Subproblem(space, units));
    taken = candidateKeys(symmetry, units);
    point = (outgrown && !stuck && !hopeless && warmStart(method, old, point)) || coldStart(method);
    [steps, leastError, stepOfLeast] = [0, Infinity, 0];
  }
  return { ending: 'stalled', best };
}
