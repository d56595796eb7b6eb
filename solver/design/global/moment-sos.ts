import { solveConic } from '../../optimize/conic/solve-conic';
import { momentRelaxation } from '../../optimize/global/moments';
import type { Design, DesignMethod } from '../outcome';
import { conclude } from '../sizing/driver';
import { Search } from '../sizing/search';
import { SQP } from '../sizing/sqp';
import { withAreas } from '../variables';
import { outcomeOf } from './conclusion';
import { fromPresent } from './first-design';
import { FrameModel } from './frame/frame-model';
import { PolynomialProblem } from './frame/polynomial-problem';
import { Incumbent } from './incumbent';
import { hierarchyOf } from './scope';

/** The compliance ranges up to this many times the best known, which leaves the relaxations an interior. */
const HEADROOM = 1.5;

/** The moment hierarchy of Tyburec, Zeman, Kružík and Henrion (2020). Each order gives a lower bound and a design. */
export const momentSos: DesignMethod = (task, monitor) => {
  const search = new Search(monitor);
  const incumbent = new Incumbent(task, () => monitor.shouldStop());
  const local = fromPresent(search, task);
  incumbent.offerTrial(local);
  const first = incumbent.best;
  if (!first || search.shouldStop()) return conclude(search, SQP, task, local);
  if (first.goal === 0) return { ...conclude(search, SQP, task, local), bound: 0 };

  const model = new FrameModel(task);
  let [bound, iteration, reached] = [0, search.iterations, 0];
  const report = (phase: string): void => {
    const { goal, areas } = incumbent.best ?? first;
    const design = (): Design => ({ structure: withAreas(task, (variable) => areas[variable]) });
    monitor.report({ iteration, phase, objective: goal, bound: Math.min(bound, goal) || undefined, design });
  };
  const isOver = (): boolean => bound >= incumbent.cutoff || search.shouldStop();

  for (const level of hierarchyOf(task)) {
    if (isOver()) break;
    const phase = `Relaxation of order ${level.order}`;
    report(phase);
    const problem = new PolynomialProblem(model, HEADROOM * incumbent.goal);
    const { count, inequalities } = problem;
    const { x } = solveConic(momentRelaxation(count, count - 1, inequalities, level), {
      shouldStop(iterate) {
        iteration++;
        if (problem.complianceAt(iterate.bound) > bound) bound = problem.complianceAt(iterate.bound);
        report(phase);
        return isOver();
      },
      tolerance: Math.min(1e-7, task.settings.gap / 1000),
    });
    // The first moments are areas within the limits.
    if (!isOver()) incumbent.descendFrom(problem.areasAt(x));
    reached = level.order;
    report(phase);
  }

  const outcome = outcomeOf(task, incumbent.best ?? first, Math.min(bound, incumbent.goal), iteration);
  if (outcome.ending === 'optimal') return outcome;
  const isAsked = reached === task.settings.options.order;
  const reason = `The gap is still open after order ${reached}, the highest that ${isAsked ? 'was asked for' : 'is within reach'}.`;
  return { ...outcome, ending: 'feasible', reason: search.wasStopped ? undefined : reason };
};
