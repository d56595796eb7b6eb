import { seededRandom } from '../../linalg/random';
import { Duality } from './adding/bound';
import { Headway } from './interior-point/headway';
import { InteriorPoint, type Point } from './interior-point/interior-point';
import { coldStart } from './interior-point/start';
import { Space, type Unit } from './problem/space';
import { Subproblem } from './problem/subproblem';
import type { Run } from './run';
import { type Solution, solutionAt } from './solution';

/** A bar is idle below so many times the cost that the barrier alone would give it. The bolder cuts come first. */
const CUTS = [100, 10, 2, 0];
/** The share of the study's gap, or of what is left of it, that fixed charges on the bars may use. */
const CHARGED = 0.5;
const WIDEST_GAP = 1e-3;
/** μ must be this far below the charge for a bar that loses to another to be seen as idle. */
const RESOLUTION = 1e-4;
const LEAST_ERROR = 1e-11;
/** After the first few rounds the charges fade, so that the last leaves no bar half gone. */
const ROUNDS = { charged: 3, most: 8 };
const MOST_ITERATIONS = 80;
const PATIENCE = 6;
/** After Stop, only so many forces are worth the wait. */
const HURRIED_FORCES = { linear: 5000, semidefinite: 400 };

/** The units that do more than the barrier asks of them. */
export function activeUnits({ problem, z, mu }: Solution, cut: number): Unit[] {
  const cases = problem.space.ground.cases.length;
  return problem.units.filter(
    ({ cost, min, bars }, v) => min > 0 || cost * z[v] > cut * 2 * cases * bars.length * mu,
  );
}

/** Ever larger parts of a solution's working set. The first has only bars that cost more than `charge`. */
export function prunings(solution: Solution, charge: number): Unit[][] {
  const boldest = charge / (2 * solution.problem.space.ground.cases.length * solution.mu);
  return (boldest > CUTS[0] ? [boldest, ...CUTS] : CUTS)
    .map((cut) => activeUnits(solution, cut))
    .filter((units, index, all) => units.length > (all[index - 1]?.length ?? 0));
}

/**
 * An interior point has every bar in it, and blends all the optimal layouts. So drop the idle bars and solve again on
 * the rest, with a small fixed charge on each that breaks ties in favour of few bars. Each round gives a design that
 * is safe in its own right, and is kept only if it stays within the gap.
 */
export function tidy(run: Run, rough: Solution): Solution {
  const { stability } = rough.problem.space;
  const { gap } = run.task.settings;
  const limit = Math.max(rough.cost, run.bound * (1 + 0.999 * gap));
  let allowance = CHARGED * Math.min(gap, WIDEST_GAP) * rough.cost;
  let best = rough;
  run.phase = 'Removing idle bars';
  for (let round = 0; round < ROUNDS.most; round++) {
    const { length: before } = best.problem.units;
    const parts = prunings(best, allowance / before).filter((units) => isQuick(best, units) || !run.stopped);
    const target = Math.max(LEAST_ERROR, (RESOLUTION * allowance) / limit);
    let tidier: Solution | undefined;
    if (stability.length === 0 && round === 1 && parts.length > 0) {
      // Only optimal bars are left, and among them a far larger charge is likely to cost nothing.
      tidier = solveCharged(run, best, parts[0], { allowance: CHARGED * WIDEST_GAP * limit, limit, target });
    }
    for (const units of parts) {
      if (tidier || (round > 0 && units.length === before)) break;
      tidier = solveCharged(run, best, units, { allowance, limit, target });
      if (!tidier) allowance /= 2;
    }
    if (!tidier) break;
    best = tidier;
    // The first round drops the idle bars. Later ones only thin out the rest, which is not worth a wait after Stop.
    if (run.stopped) {
      run.countIteration(best, best.cost);
      break;
    }
    if (round >= ROUNDS.charged - 1) allowance /= 10;
  }
  return best;
}

function isQuick({ problem: { space } }: Solution, units: readonly Unit[]): boolean {
  const most = space.stability.length > 0 ? HURRIED_FORCES.semidefinite : HURRIED_FORCES.linear;
  return units.length * space.ground.cases.length <= most;
}

interface Terms {
  /** The sum of the charges. */
  allowance: number;
  /** The most that the design may cost, without them. */
  limit: number;
  /** The error to solve to. */
  target: number;
}

function solveCharged(
  run: Run,
  from: Solution,
  units: Unit[],
  { allowance, limit, target }: Terms,
): Solution | undefined {
  const { ground, symmetry } = from.problem.space;
  const problem = new Subproblem(Space.around(ground, symmetry, units), units);
  const areaOf = new Map(from.problem.units.map((unit, v) => [unit, from.z[v]]));
  const random = seededRandom(run.task.settings.seed);
  // A charge on a bar, spread over its present area. The jitter parts bars that are alike.
  const charge = allowance / units.length;
  units.forEach((unit, v) => {
    problem.cost[v] += (charge * (0.5 + random())) / ((areaOf.get(unit) ?? 0) + charge / unit.cost);
  });

  const method = new InteriorPoint(problem);
  const isLong = !isQuick(from, units);
  let point = coldStart(method);
  const headway = new Headway();
  let lastSafe: Point | undefined;
  for (let count = 0; point && count < MOST_ITERATIONS && headway.idle < PATIENCE; count++) {
    run.countIteration(from, from.cost);
    if (isLong && run.stopped) return undefined;
    headway.note(point);
    if (point.safe) lastSafe = point;
    if (point.error <= target) break;
    if (new Duality(problem, point).ownBound > limit) return undefined;
    point = method.step(point, target / 10);
  }
  const safe = (headway.best && method.madeSafe(headway.best)) ?? lastSafe;
  if (!safe) return undefined;
  const cost = units.reduce((sum, unit, v) => sum + unit.cost * safe.iterate.z[v], 0);
  return cost <= limit ? { ...solutionAt(method, safe), cost } : undefined;
}
