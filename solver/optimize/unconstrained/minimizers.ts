import type { Choice, MinimizerId, StepRuleId } from './catalogue';
import { bfgsHessian, exactHessian, schubert, toint } from './curvatures';
import { bealePowell, fletcherReeves, polakRibiere, steepestDescent } from './directions/conjugate';
import { bfgs, broydenFamily, dfp, huang, sr1 } from './directions/dense-secant';
import { lBfgs, matthiesStrang } from './directions/limited-memory';
import { newton } from './directions/newton';
import type { Directions } from './directions/rule';
import { descent } from './drivers/descent';
import { directionSet } from './drivers/direction-set';
import { allButWorst, lowerHalf, simplex } from './drivers/simplex';
import { dogleg, doubleDogleg, trustRegion } from './drivers/trust-region';
import { leastSquares } from './least-squares';
import type { Minimizer } from './problem';
import { gershgorin, gillMurray } from './repairs/gill-murray';
import { liftedEigenvalues, liftedPivots } from './repairs/lifts';
import { unrepaired } from './repairs/model';
import { shifted } from './repairs/shift';
import * as bySlopes from './steps/by-slopes';
import * as byValues from './steps/by-values';
import type { StepRule } from './steps/line';
import { moreThuente } from './steps/more-thuente';

/** Each is made anew for a run, as a rule may remember its last search. */
export const STEP_RULES: Record<StepRuleId, () => StepRule> = {
  bracket: () => byValues.bracketOnly,
  'golden-section': () => byValues.goldenSection,
  fibonacci: () => byValues.fibonacci,
  'quadratic-interpolation': () => byValues.quadraticInterpolation,
  brent: () => byValues.brent,
  bisection: () => bySlopes.bisection,
  'cubic-interpolation': () => bySlopes.cubicInterpolation,
  'newton-1d': () => bySlopes.newton1d,
  backtracking: () => bySlopes.backtracking,
  'backtracking-interpolated': () => bySlopes.interpolatedBacktracking,
  'backtracking-adaptive': bySlopes.adaptiveBacktracking,
  armijo: () => bySlopes.armijo,
  goldstein: () => bySlopes.goldstein,
  fletcher: () => bySlopes.fletcher,
  'strong-wolfe': () => bySlopes.strongWolfe,
  'more-thuente': () => moreThuente,
};

type Recipe = (lineSearch?: StepRuleId) => Minimizer;

const along =
  (directions: Directions): Recipe =>
  (lineSearch = 'strong-wolfe') =>
    descent(directions, STEP_RULES[lineSearch]);

const shiftedNewton = along(newton(exactHessian, shifted));

const RECIPES: Record<MinimizerId, Recipe> = {
  newton: shiftedNewton,
  'newton-gill-murray': along(newton(exactHessian, gillMurray)),
  'newton-gershgorin': along(newton(exactHessian, gershgorin)),
  'newton-indefinite': along(newton(exactHessian, liftedPivots)),
  'newton-eigen': along(newton(exactHessian, liftedEigenvalues)),
  'trust-region': () => trustRegion(exactHessian, shifted, dogleg),
  'double-dogleg': () => trustRegion(exactHessian, shifted, doubleDogleg),
  'trust-region-bfgs': () => trustRegion(bfgsHessian, shifted, dogleg),
  'least-squares': (lineSearch) => leastSquares(shiftedNewton(lineSearch)),
  'matthies-strang': along(matthiesStrang),
  schubert: along(newton(schubert, shifted)),
  toint: along(newton(toint, shifted)),
  bfgs: along(bfgs),
  'bfgs-hessian': along(newton(bfgsHessian, unrepaired)),
  dfp: along(dfp),
  'broyden-family': along(broydenFamily),
  huang: along(huang),
  sr1: along(sr1),
  'l-bfgs': along(lBfgs),
  'polak-ribiere': along(polakRibiere),
  'fletcher-reeves': along(fletcherReeves),
  'beale-powell': along(bealePowell),
  'steepest-descent': along(steepestDescent),
  powell: (lineSearch = 'brent') => directionSet(STEP_RULES[lineSearch], true),
  univariate: (lineSearch = 'brent') => directionSet(STEP_RULES[lineSearch], false),
  'nelder-mead': () => simplex(allButWorst),
  'chen-simplex': () => simplex(lowerHalf),
};

export function minimizerOf({ minimizer, lineSearch }: Choice): Minimizer {
  return RECIPES[minimizer](lineSearch);
}
