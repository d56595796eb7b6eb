import { addToDiagonal, copyMatrix } from '../../linalg/matrix';
import { symmetricEigenvalues } from '../../linalg/symmetric-eigen';
import { appended, sum } from '../../linalg/vector';
import { undefinedStart } from '../endings';
import type { Controls, Evaluation, MatrixProgramme, Programme, Solution } from '../programme';
import { blocksOf, matrixOf, slackFactor } from './blocks';
import { insideBounds } from './interior';
import type { Point } from './progress';

/** An interior method proper: it starts from a strictly feasible point and its evaluation. */
type InteriorMethod = (programme: Programme, start: Point, controls: Controls) => Solution;

export function isStrictlyFeasible(at: Evaluation): boolean {
  return at.constraints.every((g) => g < 0) && blocksOf(at).every(slackFactor);
}

/** From an infeasible start, the method first minimises z subject to g ≤ z and G ⪯ z·I, and leaves once z < 0. */
export function fromFeasibleStart(
  method: InteriorMethod,
  programme: Programme,
  start: Float64Array,
  controls: Controls,
): Solution {
  const x = insideBounds(programme, start);
  const at = programme.evaluate(x);
  if (!at) return undefinedStart(x);
  if (isStrictlyFeasible(at)) return method(programme, { x, at }, controls);

  const n = x.length;
  const worst = largestConstraint(at);
  const unit = Math.max(1, worst);
  const relaxed = relax(programme, unit);
  const above = appended(x, (1.1 * worst + 0.01) / unit);
  const search = method(
    relaxed,
    { x: above, at: relaxed.evaluate(above) as Evaluation },
    {
      ...controls,
      onIterate: ({ iteration, x: point, objective: z }) =>
        z < 0 ||
        controls.onIterate?.({ iteration, x: point.subarray(0, n), objective: NaN, violation: z * unit }),
    },
  );
  const found = search.x.slice(0, n);
  const there = programme.evaluate(found);
  if (!there) return undefinedStart(x);
  if (!isStrictlyFeasible(there)) {
    const isCutShort = search.ending === 'stopped' || search.ending === 'iteration-limit';
    const violation = Math.max(0, largestConstraint(there));
    return {
      ...search,
      ending: isCutShort ? search.ending : 'infeasible',
      x: found,
      objective: there.objective,
      violation,
    };
  }
  const solution = method(
    programme,
    { x: found, at: there },
    {
      ...controls,
      onIterate: (iterate) =>
        controls.onIterate?.({ ...iterate, iteration: search.iterations + iterate.iteration }),
    },
  );
  return { ...solution, iterations: search.iterations + solution.iterations };
}

function largestConstraint(at: Evaluation): number {
  const eigenvalues = blocksOf(at).map((block) => symmetricEigenvalues(matrixOf(block))[block.order - 1]);
  return at.constraints.reduce((a, b) => Math.max(a, b), Math.max(...eigenvalues));
}

/** z is the last variable, in multiples of `unit`. */
function relax(programme: Programme, unit: number): MatrixProgramme {
  const n = programme.lower.length;
  return {
    lower: appended(programme.lower, -Infinity),
    upper: appended(programme.upper, Infinity),
    evaluate(x) {
      const at = programme.evaluate(x.slice(0, n));
      if (!at) return undefined;
      const z = x[n] * unit;
      return {
        objective: x[n],
        constraints: at.constraints.map((g) => g - z),
        weightedGradient: (objectiveWeight, weights) =>
          appended(at.weightedGradient(0, weights), objectiveWeight - unit * (weights ? sum(weights) : 0)),
        gradients: (rows) => at.gradients(rows).map((gradient) => appended(gradient, -unit)),
        blocks: blocksOf(at).map((block) => ({
          order: block.order,
          value: addToDiagonal(copyMatrix(matrixOf(block)), -z).data,
          derivative: (p) =>
            p < n
              ? block.derivative(p)
              : Array.from({ length: block.order }, (_, i) => ({
                  indices: [i],
                  values: Float64Array.of(-unit),
                })),
        })),
      };
    },
  };
}
