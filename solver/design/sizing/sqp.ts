import { separableSqp } from '../../optimize/constrained/separable-sqp';
import { sqp } from '../../optimize/constrained/sqp';
import type { Optimiser } from '../../optimize/programme';
import type { Sizer } from './sizer';

/** Variables up to which a dense Hessian pays. */
export const LARGEST_DENSE = 300;

export function sqpFor(variableCount: number): Optimiser {
  return variableCount <= LARGEST_DENSE ? sqp : separableSqp;
}

export const SQP: Sizer = {
  solve: (problem, start, controls) =>
    problem.quickly((programme) => sqpFor(start.length)(programme, start, controls)),
};
