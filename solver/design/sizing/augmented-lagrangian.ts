import { augmentedLagrangian } from '../../optimize/constrained/augmented-lagrangian';
import { choiceOf } from '../../optimize/unconstrained/catalogue';
import type { DesignMethod } from '../outcome';
import { sizeWith } from './driver';

export const sizeByMultipliers: DesignMethod = async (task, monitor) => {
  const choice = choiceOf(task.settings.options, 'bfgs');
  const outcome = await sizeWith({ solve: augmentedLagrangian(choice) })(task, monitor);
  return { ...outcome, minimizer: choice.minimizer };
};
