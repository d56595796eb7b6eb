import type { Curvatures } from '../curvatures';
import type { Repair } from '../repairs/model';
import { negated, type Directions } from './rule';

/** B·d = −g, with B the Hessian or a secant estimate of it, made positive definite. */
export function newton(curvatures: Curvatures, repair: Repair): Directions {
  return (run) => {
    const curvature = curvatures(run);
    return {
      direction: ({ x, gradient }) => repair(curvature.at(x))?.solve(negated(gradient)),
      learn: curvature.learn,
      firstTrial: 'unit',
    };
  };
}
