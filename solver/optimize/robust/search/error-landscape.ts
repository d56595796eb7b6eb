import { plusScaled } from '../../../linalg/vector';
import type { Landscape } from './anneal';
import { centreOf, distance, explore, highest, type ErrorProblem } from './neighbourhood';

const MOST_KEPT = 40;
/** Errors closer than this share of the radius are one. */
const DISTINCT = 0.02;

/** The highest cost over the errors that exploring has found, plus `penalty` times the most that a limit is broken by. */
export function errorLandscape(
  problem: ErrorProblem,
  { lower, upper }: Pick<Landscape, 'lower' | 'upper'>,
  penalty = 100,
): Landscape {
  const { cost, limits = [], radius } = problem;
  let errors: Float64Array[] = [];
  return {
    lower,
    upper,
    reach: upper.map((bound, i) => (bound - lower[i]) / 2),
    stateAt(y) {
      const centre = centreOf(problem, y);
      let [worst, broken] = [-Infinity, 0];
      for (const error of errors) {
        const z = plusScaled(centre, 1, error);
        worst = Math.max(worst, cost(z).value);
        for (const limit of limits) broken = Math.max(broken, limit(z).value);
      }
      return { y, energy: worst + penalty * broken };
    },
    explore(y) {
      const centre = centreOf(problem, y);
      for (const path of [cost, ...limits].flatMap((f) => explore(f, centre, radius))) {
        const error = plusScaled(highest(path).z, -1, centre);
        const others = errors.filter((other) => distance(other, error) > DISTINCT * radius);
        errors = [error, ...others].slice(0, MOST_KEPT);
      }
    },
  };
}
