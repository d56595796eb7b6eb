import { dot, maxNorm, plusScaled } from '../../linalg/vector';
import { bisect } from '../../optimize/bisection';
import type { Controls, Ending, Solution } from '../../optimize/programme';
import type { SizingEvaluation, SizingProblem } from '../sizing-problem/sizing-problem';
import type { Sizer } from './sizer';
import { SQP } from './sqp';

const DAMPING = 0.3;
const LEAST_SHARE = 0.8;
/** On the change of an area over the largest, and of the compliance over `PATIENCE` steps. */
const AREAS_SETTLED = 1e-7;
const COMPLIANCE_SETTLED = 1e-9;
const PATIENCE = 5;
const MAX_ITERATIONS = 2000;

/** The stiffest design of a given volume, for one load case: material moves to where it stores most energy. */
export const OPTIMALITY_CRITERIA: Sizer = { floor: 1e-5, solve: optimalityCriteria };

function optimalityCriteria(problem: SizingProblem, start: Float64Array, controls: Controls): Solution {
  const volumeRow = problem.rows.findIndex(({ kind }) => kind === 'volume');
  let x = start;
  let at = problem.evaluate(x) as SizingEvaluation;
  const [lengths] = at.gradients([volumeRow]);
  /** What the volume limit leaves to the variables, in the units of `lengths`. */
  const allowance = dot(lengths, x) - at.constraints[volumeRow];
  const objectives: number[] = [];
  let mu = 0;

  for (let iteration = 0; ; iteration++) {
    const { objective } = at;
    const violation = Math.max(0, at.constraints[volumeRow]);
    const finish = (ending: Ending): Solution => {
      const multipliers = at.constraints.map((_, row) => (row === volumeRow ? mu : 0));
      return { ending, x, objective, violation, multipliers, iterations: iteration };
    };
    if (controls.onIterate?.({ iteration, x, objective, violation })) return finish('stopped');
    if (iteration >= MAX_ITERATIONS) return finish('iteration-limit');
    const earlier = objectives[objectives.push(objective) - 1 - PATIENCE];
    if (earlier - objective <= COMPLIANCE_SETTLED * objective) return finish('stalled');

    // a ← max(0.8·a, a·b^0.3) with b = −(∂c/∂a)/(μL). Self-weight can make b negative.
    const gains = at.weightedGradient(-1).map((gain, i) => Math.max(0, gain) / lengths[i]);
    const resized = (price: number): Float64Array =>
      x.map((area, i) => {
        const wanted = area * Math.max(LEAST_SHARE, (gains[i] / price) ** DAMPING);
        return Math.min(problem.upper[i], Math.max(problem.lower[i], wanted));
      });
    const [least, most] = [1e-12 * maxNorm(gains), 1e12 * maxNorm(gains)];
    // Where more material does harm, the volume limit goes slack and there is no μ to find.
    if (!(dot(lengths, resized(least)) >= allowance)) return SQP.solve(problem, x, controls);
    mu = bisect([least, most], (price) => !(dot(lengths, resized(price)) > allowance), {
      isWide: (low, high) => high > low * (1 + 1e-13),
      isGeometric: true,
    }).high;

    const next = resized(mu);
    if (maxNorm(plusScaled(next, -1, x)) <= AREAS_SETTLED * maxNorm(x)) return finish('converged');
    const there = problem.evaluate(next);
    if (!there) return finish('stalled');
    [x, at] = [next, there];
  }
}
