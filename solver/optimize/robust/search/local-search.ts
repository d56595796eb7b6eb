import { dot, plusScaled } from '../../../linalg/vector';
import { awayFrom } from './direction';
import {
  centreOf,
  distance,
  explore,
  highest,
  within,
  type ErrorProblem,
  type Neighbour,
} from './neighbourhood';

interface SearchResult {
  /** `surrounded`: every direction leads towards a point that breaks a limit. Start elsewhere. */
  ending: 'converged' | 'surrounded' | 'iteration-limit';
  x: Float64Array;
  /** The highest cost found near x: a lower bound on the true one. */
  worst: number;
  iterations: number;
}

/** In the units of the cost. */
const LEAST_SIGMA = 1e-3;
const SIGMA_CUT = 1.05;
/** Points that break a limit are avoided from this many radii away. */
const GUARD = 1.02;
/** History further than this many radii away is forgotten. */
const MEMORY = 3;

/** Teo's robust local search: step away from the worst neighbours seen so far, until they surround the design. */
export function robustLocalSearch(
  problem: ErrorProblem,
  start: Float64Array,
  maxIterations = 500,
): SearchResult {
  const { cost, limits = [], radius } = problem;
  const n = start.length;
  let history: Neighbour[] = [];
  let breaking: Neighbour[] = [];
  let sigma: number | undefined;
  let x = start;
  for (let iterations = 0; ; iterations++) {
    const z = centreOf(problem, x);
    history = [...within(history, z, MEMORY * radius), ...explore(cost, z, radius).flat()];
    const outside = limits.flatMap((limit) =>
      [radius, GUARD * radius].flatMap((r) => explore(limit, z, r).flat()),
    );
    breaking = [...within(breaking, z, MEMORY * radius), ...outside.filter(({ value }) => value > 0)];
    const worst = highest(within(history, z, radius)).value;
    const end = (ending: SearchResult['ending']): SearchResult => ({ ending, x, worst, iterations });
    if (iterations >= maxIterations) return end('iteration-limit');

    // Only a neighbour's offset in x can be acted on.
    const away = (points: readonly Neighbour[]): Float64Array | undefined =>
      awayFrom(points.map((point) => plusScaled(point.z, -1, z).slice(0, n)));
    const leastStep = (radius / 100) * 0.99 ** iterations;
    const stepPast = (points: readonly Neighbour[], d: Float64Array): number =>
      points.reduce((most, point) => {
        const along = dot(d, plusScaled(point.z, -1, z).subarray(0, n));
        return Math.max(
          most,
          along + Math.sqrt(Math.max(0, along ** 2 - distance(point.z, z) ** 2 + radius ** 2)),
        );
      }, leastStep);

    const infeasible = within(breaking, z, radius);
    if (infeasible.length > 0) {
      const d = away(infeasible);
      if (!d) return end('surrounded');
      x = plusScaled(x, stepPast(infeasible, d), d);
      continue;
    }

    sigma ??= 0.2 * (worst - cost(z).value);
    const guarded = within(breaking, z, GUARD * radius);
    let move: Float64Array | undefined;
    while (!move) {
      if (sigma < LEAST_SIGMA) return end('converged');
      const threshold = worst - sigma;
      const bad = history.filter(({ value }) => value >= threshold);
      const near = within(bad, z, radius);
      let d = away([...near, ...guarded]);
      let reach = radius;
      while (d && !move) {
        const rho = stepPast(near, d);
        if (radius + rho <= reach) move = plusScaled(x, rho, d);
        else d = away([...within(bad, z, (reach = radius + 1.001 * rho)), ...guarded]);
      }
      if (!move) sigma /= SIGMA_CUT;
    }
    x = move;
  }
}
