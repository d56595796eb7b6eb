import type { Random } from '../../../linalg/random';
import type { Minimizer } from '../problem';

/** The best of a run from the start and of `count` more from random points, up to `reach` away in each variable. */
export function multistart(local: Minimizer, count: number, reach: number, random: Random): Minimizer {
  return (problem, start, controls) => {
    const runs = [local(problem, start, controls)];
    while (runs.length <= count && runs[runs.length - 1].ending !== 'stopped') {
      runs.push(
        local(
          problem,
          start.map((value) => value + reach * (2 * random() - 1)),
          controls,
        ),
      );
    }
    const total = (of: (run: (typeof runs)[number]) => number): number =>
      runs.reduce((sum, run) => sum + of(run), 0);
    return {
      ...runs.reduce((best, run) => (run.value < best.value ? run : best)),
      iterations: total(({ iterations }) => iterations),
      evaluations: {
        values: total(({ evaluations }) => evaluations.values),
        gradients: total(({ evaluations }) => evaluations.gradients),
        hessians: total(({ evaluations }) => evaluations.hessians),
      },
    };
  };
}
