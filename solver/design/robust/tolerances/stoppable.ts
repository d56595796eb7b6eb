import { endedAt } from '../../../optimize/endings';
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
      let last = { iteration: 0, x: start, objective: 1, violation: Infinity };
      toleranced.interrupt = () => {
        if (monitor.shouldStop()) throw new Stopped();
      };
      try {
        return sizer.solve(problem, start, {
          ...controls,
          onIterate(iterate) {
            last = { ...iterate, x: iterate.x.slice(0, start.length), violation: Infinity };
            return controls.onIterate?.(iterate);
          },
        });
      } catch (error) {
        if (!(error instanceof Stopped)) throw error;
        return endedAt(last, 'stopped');
      } finally {
        toleranced.interrupt = undefined;
      }
    },
  };
}
