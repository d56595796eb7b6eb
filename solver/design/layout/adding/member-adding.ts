import type { Point } from '../interior-point/interior-point';
import { coldStart, warmStart } from '../interior-point/start';
import type { Space, Unit } from '../problem/space';
import type { Run } from '../run';
import { cheaperOf, type Solution, solutionAt } from '../solution';
import { WorkingSet } from './working-set';

/** Multipliers mean little before the error has fallen to this. */
const PRICING_ERROR = 0.2;
/** A smaller μ than this share of the gap asks for gains nothing, and makes new bars hard to take in. */
const LEAST_GAP = 0.3;
/** After so many iterations with no headway, the working set may be infeasible; after so many, it has given its all. */
const SLOW = 3;
const PATIENCE = 12;
/** Where so many renewals do not halve the error, the warm starts have jammed: start cold, and drop no more bars. */
const JAMMED = 15;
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
  let set = new WorkingSet(space, first, goal.among);
  let point = coldStart(set.method);
  let [best, bound] = [goal.known, run.bound];
  const renewals = { error: Infinity, idle: 0, mayThin: true };
  const closes = (design: { cost: number } | undefined): boolean =>
    design !== undefined && design.cost - bound <= goal.gap * bound;
  const keepNear = (from: Point): void => {
    const safe = set.method.madeSafe(from);
    best = cheaperOf(best, safe && solutionAt(set.method, safe));
  };

  for (let count = 0; point && count < MOST_ITERATIONS; count++) {
    const near = point.error < PRICING_ERROR;
    set.headway.note(point);
    if (point.safe) keepNear(point);
    run.countIteration(solutionAt(set.method, point), near ? point.cost : undefined);
    if (run.stopped) {
      if (!best || (near && point.cost < best.cost)) keepNear(point);
      return { ending: 'stopped', best };
    }

    const pricing = (near && set.isSettled) || set.headway.idle >= SLOW ? set.price(point) : undefined;
    if (pricing) {
      bound = Math.max(bound, pricing.bound);
      if (!goal.among) run.bound = bound;
      if (bound > goal.ceiling) return { ending: 'infeasible' };
      const goodEnough = goal.among !== undefined && point.error <= goal.gap;
      if (goodEnough || (near && closes(point) && !closes(best))) keepNear(point);
      if (best && (goodEnough || closes(best))) return { ending: 'closed', best };
    }

    // Step on, unless the set is spent or outgrown.
    const spent = set.headway.idle >= PATIENCE || (pricing !== undefined && pricing.ownBound > goal.ceiling);
    const outgrown = !spent && near && pricing?.outgrown;
    const next: Point | undefined =
      spent || outgrown ? undefined : set.method.step(point, LEAST_GAP * goal.gap);
    if (next) {
      point = next;
      set.steps++;
      continue;
    }

    const { worstOutside } = pricing ?? set.price(point);
    if (worstOutside <= 1 && !outgrown) {
      keepNear(point);
      break;
    }
    const { problem } = set.method;
    if (point.error < Math.max(renewals.error / 2, goal.gap))
      Object.assign(renewals, { error: point.error, idle: 0 });
    const jammed = ++renewals.idle > JAMMED && renewals.mayThin && space.stability.length === 0;
    if (jammed) renewals.mayThin = false;
    set = set.renewed(point, renewals.mayThin);
    point =
      (outgrown && !jammed ? warmStart(set.method, problem, point) : undefined) ?? coldStart(set.method);
  }
  return { ending: 'stalled', best };
}
