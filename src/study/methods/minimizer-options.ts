import type { Task } from '../../../solver/design/task';
import {
  choiceOf,
  MINIMIZER_IDS,
  STEP_RULE_IDS,
  whyUnfit,
  type MinimizerId,
} from '../../../solver/optimize/unconstrained/catalogue';
import type { MethodOption } from '../../model/studies/plan';

export function minimizerOptions(usual: MinimizerId): MethodOption[] {
  return [
    { key: 'minimizer', label: 'Minimizer', type: 'choice', choices: MINIMIZER_IDS, default: usual },
    {
      key: 'lineSearch',
      label: 'Line search',
      type: 'choice',
      choices: ['auto', ...STEP_RULE_IDS],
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
