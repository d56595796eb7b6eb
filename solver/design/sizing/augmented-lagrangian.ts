import { augmentedLagrangian } from '../../optimize/constrained/augmented-lagrangian';
import { choiceOf } from '../../optimize/unconstrained/catalogue';
import type { DesignMethod } from '../outcome';
import { sizeWith } from './driver';

export const sizeByMultipliers: DesignMethod = async (task, monitor) => {
  const choice = choiceOf(task.settings.options, 'bfgs');
  const optimise = augmentedLagrangian(choice);
  const outcome = await sizeWith({
    solve: (problem, start, controls) => problem.quickly((programme) => optimise(programme, start, controls)),
  })(task, monitor);
  return { ...outcome, minimizer: choice.minimizer };
};
