import { isTruss } from '../../mechanics/geometry';
import { fdipa } from '../../optimize/constrained/fdipa';
import { fdipaSdp } from '../../optimize/constrained/fdipa-sdp';
import type { Controls, Programme, Solution } from '../../optimize/programme';
import type { Task } from '../task';
import { MatrixProblem } from './matrix-problem';
import { hasLocalLimits } from './scope';
import type { Sizer } from './sizer';

const MARGIN = 0.05;

/** Both methods start from B = I and multipliers of 1, which suits an objective of about the number of variables. */
export const FDIPA: Sizer = {
  margin: MARGIN,
  solve(problem, start, controls) {
    const weight = start.length;
    const weighted: Programme = {
      lower: problem.lower,
      upper: problem.upper,
      evaluate(x) {
        const at = problem.evaluate(x);
        return (
          at && {
            objective: weight * at.objective,
            constraints: at.constraints,
            gradients: at.gradients,
            weightedGradient: (objectiveWeight, weights) =>
              at.weightedGradient(weight * objectiveWeight, weights),
          }
        );
      },
    };
    const inside = start.map((value, i) =>
      problem.variables[i].kind === 'bound' ? value * (1 + MARGIN) : value,
    );
    const solution = fdipa(weighted, inside, {
      onIterate: (iterate) => controls.onIterate?.({ ...iterate, objective: iterate.objective / weight }),
    });
    const multipliers = solution.multipliers.map((value) => value / weight);
    return { ...solution, objective: solution.objective / weight, multipliers };
  },
};

export const FDIPA_SDP: Sizer = {
  margin: MARGIN,
  solve(problem, start, controls) {
    const matrices = new MatrixProblem(problem, start, start.length);
    const isLinear = hasLinearMatrices(problem.task);
    return inSizingTerms(matrices, controls, (own) =>
      fdipaSdp(matrices, matrices.start, { ...own, isLinear }),
    );
  },
};

/** Runs a method on the matrix problem, and translates its iterates and its answer. */
export function inSizingTerms(
  matrices: MatrixProblem,
  controls: Controls,
  run: (controls: Controls) => Solution,
): Solution {
  const translate = <T extends Pick<Solution, 'x' | 'objective'>>(point: T): T => ({
    ...point,
    x: matrices.pointAt(point.x),
    objective: matrices.objectiveOf(point.objective),
  });
  const solution = run({ onIterate: (iterate) => controls.onIterate?.(translate(iterate)) });
  return { ...translate(solution), multipliers: new Float64Array(0) };
}

function hasLinearMatrices(task: Task): boolean {
  const { goal, limits, moves, structure } = task;

  return (
    isTruss(structure) &&
    moves.length === 0 &&
    goal !== 'max-frequency' &&
    !limits.stability &&
    !hasLocalLimits(task)
  );
}
