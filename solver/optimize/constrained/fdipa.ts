import { cholesky, choleskySolve } from '../../linalg/cholesky';
import { copyMatrix, identity } from '../../linalg/matrix';
import { addScaled, dot, norm, plusScaled, scale } from '../../linalg/vector';
import type { Controls, Ending, Programme, Solution } from '../programme';
import {
  deflect,
  hasLevelled,
  MAX_ITERATIONS,
  nextHessian,
  searchInside,
  TOLERANCE,
} from './feasible-directions';
import { fromFeasibleStart } from './feasible-start';
import { Inequalities } from './interior';
import type { Point } from './progress';

const XI = 0.7;
const EPSILON = 0.01;

/** Herskovits's feasible direction interior point algorithm. Each iterate is strictly feasible and better than the last. */
export function fdipa(programme: Programme, start: Float64Array, controls: Controls = {}): Solution {
  return fromFeasibleStart(descend, programme, start, controls);
}

function descend(programme: Programme, start: Point, controls: Controls): Solution {
  const { tolerance = TOLERANCE, maxIterations = MAX_ITERATIONS } = controls;
  const inequalities = new Inequalities(programme);
  let { x, at } = start;
  let g = inequalities.values(x, at);
  let gradient = at.weightedGradient(1);
  let a = inequalities.jacobian(x, at);
  let b = identity(x.length);
  let lambda = g.map(() => 1);
  let lambda0 = g.map(() => 0);
  const objectives: number[] = [];
  const finish = (ending: Ending): Solution => ({
    ending,
    x,
    objective: at.objective,
    violation: 0,
    multipliers: lambda0.slice(0, at.constraints.length),
    iterations: objectives.length - 1,
  });

  for (;;) {
    const iteration = objectives.push(at.objective) - 1;
    if (controls.onIterate?.({ iteration, x, objective: at.objective, violation: 0 }))
      return finish('stopped');

    const w = lambda.map((value, i) => value / -g[i]);
    const factor = cholesky(a.addNormalMatrix(copyMatrix(b), w));
    if (!factor) return finish('stalled');
    const d0 = scale(choleskySolve(factor, gradient), -1);
    const d1 = scale(choleskySolve(factor, a.combine(w)), -1);
    lambda0 = a.times(d0).map((value, i) => w[i] * value);

    const lagrangian = addScaled(a.combine(lambda0), 1, gradient);
    const isComplementary = lambda0.every(
      (value, i) => Math.abs(value * g[i]) < tolerance && -value < tolerance,
    );
    if (isComplementary && norm(lagrangian) < tolerance) return finish('converged');
    if (hasLevelled(objectives)) return finish('stalled');
    if (iteration >= maxIterations) return finish('iteration-limit');

    const { d, rho } = deflect(d0, d1, gradient, XI);
    const lambdaBar = a.times(d).map((value, i) => w[i] * (value + rho));
    const next = searchInside(
      programme,
      inequalities,
      { x, at },
      { d, slope: dot(d, gradient) },
      (to, there) =>
        inequalities.values(to, there).every((value, i) => (lambdaBar[i] >= 0 ? value < 0 : value <= g[i])),
    );
    if (!next) return finish('stalled');

    const s = plusScaled(next.x, -1, x);
    ({ x, at } = next);
    g = inequalities.values(x, at);
    gradient = at.weightedGradient(1);
    a = inequalities.jacobian(x, at);
    b = nextHessian(b, s, addScaled(addScaled(a.combine(lambda0), 1, gradient), -1, lagrangian));
    const least = EPSILON * dot(d0, d0);
    lambda = lambda0.map((value) => Math.max(value, least));
  }
}
