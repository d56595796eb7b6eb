import type { Monitor } from '../../outcome';
import type { Sizer } from '../../sizing/sizer';
import { TolerancedProblem } from './toleranced-problem';

class Stopped extends Error {}

/**
 * One step of a method for tolerances may take thousands of analyses, deep in its searches. Stop breaks it off at the
 * next one, and the run ends at its last iterate.
 */
export function stoppable(monitor: Monitor, sizer: Sizer): Sizer {
  return {
    ...sizer,
    solve(problem, start, controls) {
      const toleranced = TolerancedProblem.of(problem);
      let last = { x: start, objective: 1, iterations: 0 };
      toleranced.interrupt = () => {
        if (monitor.shouldStop()) throw new Stopped();
      };
      try {
        return sizer.solve(problem, start, {
          ...controls,
          onIterate(iterate) {
            last = {
              x: iterate.x.slice(0, start.length),
              objective: iterate.objective,
              iterations: iterate.iteration,
            };
            return controls.onIterate?.(iterate);
          },
        });
      } catch (error) {
        if (!(error instanceof Stopped)) throw error;
        return { ...last, ending: 'stopped', violation: Infinity, multipliers: new Float64Array(0) };
      } finally {
        toleranced.interrupt = undefined;
      }
    },
  };
}
