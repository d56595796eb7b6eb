import type { DesignMethod } from '../../outcome';
import { conclude, sizeFromPresent } from '../../sizing/driver';
import { bestLocalOptimum } from '../../sizing/multistart';
import { Search, type Trial } from '../../sizing/search';
import type { Sizer } from '../../sizing/sizer';
import type { Task } from '../../task';
import { loadsOf } from '../loads/judge';
import { affineBound } from './affine-bound';
import { CLOSED_FORM } from './closed-form';

/** A design method that ends with the proved bound, where there is one. */
function bounded(sizer: Sizer, explore: (search: Search, task: Task) => Trial | undefined): DesignMethod {
  return (asked, monitor) => {
    const task = { ...asked, uncertainty: { loads: loadsOf(asked) } };
    const search = new Search(monitor);
    const trial = explore(search, task);
    const outcome = conclude(search, sizer, task, trial, CLOSED_FORM);
    if (!trial || !outcome.design || trial.goal === Infinity || search.shouldStop()) return outcome;
    monitor.report({ iteration: search.iterations, phase: 'Proving a bound', objective: trial.goal });
    return { ...outcome, bound: affineBound(task, trial.structure, trial.goal, () => monitor.shouldStop()) };
  };
}

/** One descent by a named method. */
export function sizeRobustlyWith(sizer: Sizer): DesignMethod {
  return bounded(sizer, (search, task) => sizeFromPresent(search, sizer, task));
}

/** The automatic route under uncertain loads. */
export const sizeForWorstLoads = bounded(
  CLOSED_FORM,
  (search, task) => bestLocalOptimum(search, task, CLOSED_FORM).trial,
);
