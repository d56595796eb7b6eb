import type { Task } from '../../../solver/design/task';
import {
  choiceOf,
  whyUnfit,
  type MinimizerId,
  type StepRuleId,
} from '../../../solver/optimize/unconstrained/catalogue';
import type { MethodOption } from '../../model/studies/plan';

const MINIMIZER_WORDS: Record<MinimizerId, string> = {
  newton: 'Newton',
  'newton-gill-murray': 'Newton, Gill–Murray',
  'newton-gershgorin': 'Newton, Gershgorin',
  'newton-indefinite': 'Newton, indefinite factor',
  'newton-eigen': 'Newton, eigenvalues',
  'trust-region': 'Trust region',
  'double-dogleg': 'Double dogleg',
  'trust-region-bfgs': 'Trust region, BFGS',
  'least-squares': 'Least squares',
  'matthies-strang': 'Matthies–Strang',
  schubert: 'Schubert',
  toint: 'Toint',
  bfgs: 'BFGS',
  'bfgs-hessian': 'BFGS on the Hessian',
  dfp: 'DFP',
  'broyden-family': 'Broyden’s family',
  huang: 'Huang’s family',
  sr1: 'Symmetric rank one',
  'l-bfgs': 'Limited-memory BFGS',
  'polak-ribiere': 'Polak–Ribière',
  'fletcher-reeves': 'Fletcher–Reeves',
  'beale-powell': 'Beale–Powell',
  'steepest-descent': 'Steepest descent',
  powell: 'Powell’s directions',
  univariate: 'One variable at a time',
  'nelder-mead': 'Nelder–Mead',
  'chen-simplex': 'Chen’s simplex',
};

const STEP_RULE_WORDS: Record<StepRuleId | 'auto', string> = {
  auto: 'Automatic',
  bracket: 'Bracketing',
  'golden-section': 'Golden section',
  fibonacci: 'Fibonacci',
  'quadratic-interpolation': 'Quadratic interpolation',
  brent: 'Brent',
  bisection: 'Bisection',
  'cubic-interpolation': 'Cubic interpolation',
  'newton-1d': 'Newton',
  backtracking: 'Backtracking',
  'backtracking-interpolated': 'Backtracking, interpolated',
  'backtracking-adaptive': 'Backtracking, adaptive',
  armijo: 'Armijo',
  goldstein: 'Goldstein',
  fletcher: 'Fletcher',
  'strong-wolfe': 'Strong Wolfe',
  'more-thuente': 'Moré–Thuente',
};

export function minimizerOptions(usual: MinimizerId): MethodOption[] {
  return [
    { key: 'minimizer', label: 'Minimiser', type: 'choice', choices: MINIMIZER_WORDS, default: usual },
    {
      key: 'lineSearch',
      label: 'Line search',
      type: 'choice',
      choices: STEP_RULE_WORDS,
      default: 'auto',
    },
  ];
}

export function refuseMinimizer(
  { settings }: Task,
  usual: MinimizerId,
  unknowns: number,
  hasHessian: boolean,
): string | undefined {
  const reason = whyUnfit(choiceOf(settings.options, usual), unknowns, hasHessian);
  return reason && `cannot use ${reason}`;
}
