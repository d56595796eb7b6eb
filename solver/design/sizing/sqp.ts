import { separableSqp } from '../../optimize/constrained/separable-sqp';
import { sqp } from '../../optimize/constrained/sqp';
import type { Sizer } from './sizer';

/** Variables up to which a dense Hessian pays. */
export const LARGEST_DENSE = 300;

export const SQP: Sizer = {
  solve: (problem, start, controls) =>
    (start.length <= LARGEST_DENSE ? sqp : separableSqp)(problem, start, controls),
};
