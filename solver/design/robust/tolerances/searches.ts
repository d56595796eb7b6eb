import { seededRandom } from '../../../linalg/random';
import { dot, plusScaled } from '../../../linalg/vector';
import { undefinedStart } from '../../../optimize/endings';
import { anneal, type Landscape } from '../../../optimize/robust/search/anneal';
import { logarithmic } from '../../../optimize/robust/search/logarithmic';
import { scenarioSearch } from '../../../optimize/robust/search/scenario-search';
import { savesMaterial } from '../../costs';
import type { DesignMethod, Outcome } from '../../outcome';
import { scaled, scaleToFit } from '../../sizing/scaling';
import { SAFE } from '../../sizing/sizer';
import { sizeUnderTolerances } from './driver';
import { judgementOf } from './judges';
import { Rescaling, type Worst } from './rescaling';

/** The first standard deviation of a proposal, in the logarithm of an area. */
const AREA_REACH = 0.5;
/** The weight on the logarithm of a utilisation above 1. */
const PENALTY = 3;

/** Neither search tests the conditions of optimality, so neither claims them. */
function withoutClaim(outcome: Outcome): Outcome {
  if (outcome.ending !== 'local-optimum') return outcome;
  const reason =
    'This design meets every limit at the worst case found, and is the best that the search met.';
  return { ...outcome, ending: 'feasible', reason };
}

export const sizeByLocalSearch: DesignMethod = (task, monitor) =>
  withoutClaim(
    sizeUnderTolerances(task, monitor, {
      solve(problem, start, controls) {
        const rescaling = new Rescaling(problem);
        const { x, ending, iterations } = scenarioSearch(rescaling.kept, start, rescaling.restore, controls);
        return rescaling.finish(x, ending, iterations);
      },
    }).outcome,
  );

export const sizeByAnnealing: DesignMethod = (task, monitor) =>
  withoutClaim(
    sizeUnderTolerances(task, monitor, {
      solve(problem, start, { onIterate }) {
        const rescaling = new Rescaling(problem);
        const { toX, toY } = logarithmic(rescaling.toleranced);
        const best = anneal(landscapeOf(rescaling), toY(start), {
          random: seededRandom(task.settings.seed),
          onStage: ({ y, energy }, iteration) =>
            onIterate?.({ iteration, x: toX(y), objective: Math.exp(energy), violation: Infinity }),
          shouldStop: () => monitor.shouldStop(),
        });
        if (!best) return undefinedStart(start);
        if (best.ending === 'stopped') return rescaling.finish(toX(best.y), 'stopped', best.stages);
        // A penalty can leave a limit slightly missed that no scaling mends: local search steps inside it.
        const { x } = scenarioSearch(rescaling.kept, toX(best.y), rescaling.restore, {
          onIterate: ({ violation }) => violation <= SAFE || monitor.shouldStop(),
        });
        return rescaling.finish(x, 'converged', best.stages);
      },
    }).outcome,
  );

/** ln(objective) + PENALTY·ln(utilisation above 1) over the kept scenarios, after scaling each proposal once. */
function landscapeOf(rescaling: Rescaling): Landscape {
  const { problem, toleranced, kept } = rescaling;
  const { task, variables, rows } = problem;
  const { toX, toY } = logarithmic(toleranced);
  const [lower, upper] = [problem.lower, problem.upper].map(toY);
  const power = task.structure.members.some(({ type }) => type === 'beam') ? 0.5 : 1;
  const energyOf = ({ objective, values }: Worst): number => {
    const above = values.filter((_, row) => rows[row].kind === 'goal');
    const { violation } = judgementOf(problem, objective, values);
    return (
      Math.log(objective + (above.length > 0 ? Math.max(...above) : 0)) + PENALTY * Math.log1p(violation)
    );
  };

  /** More scenarios can only call for more material, so those so far may already rule a proposal out. */
  function fitted(x: Float64Array, ceiling: number): Float64Array | undefined {
    if (!savesMaterial(task)) return scaleToFit(problem, () => undefined, x, 0);
    let slope: Float64Array | undefined;
    let fit = x;
    const isHopeless = (worst: Worst): boolean => {
      const utilisation = 1 + judgementOf(problem, worst.objective, worst.values).excess;
      fit = scaled(problem, x, Math.max(0.1, utilisation) ** power);
      return Math.log(worst.objective + dot((slope ??= worst.slope()), plusScaled(fit, -1, x))) > ceiling;
    };
    return rescaling.worstAt(x, isHopeless) && fit;
  }

  return {
    lower,
    upper,
    reach: Float64Array.from(
      variables,
      ({ kind }, i) => ({ area: AREA_REACH, move: upper[i], bound: 0 })[kind],
    ),
    stateAt(y, ceiling) {
      const x = fitted(toX(y), ceiling);
      const worst = x && rescaling.worstAt(x, (partial) => energyOf(partial) > ceiling);
      return x && worst && { y: toY(x), energy: energyOf(worst) };
    },
    explore: (y) => kept.explore(rescaling.restore(toX(y))),
  };
}
