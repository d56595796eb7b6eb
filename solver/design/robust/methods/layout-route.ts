import { scaledLoads } from '../../../mechanics/members/end-loads';
import type { DesignMethod } from '../../outcome';
import { withBars, withJointsHeld, withoutIdleBars } from '../../sizing/candidates/chosen-bars';
import { HELD, layOutAndSize } from '../../sizing/candidates/layout-sizing';
import { withScenarioLoads } from '../../sizing-problem/scenario';
import type { Task } from '../../task';
import { loadsOf } from '../loads/judge';
import { sizeForWorstLoads } from './route';

const LOCAL = 'The bars of a layout for each uncertain load in turn, sized for their worst combination.';
const NO_DESIGN = 'The bars of the layout could not be sized for the worst loads. Other bars might do.';

/** Each pattern at full size, either way, as ordinary cases. They lie in the set, so this relaxes the study. */
function atExtremes(task: Task): Task {
  const { size, patterns } = loadsOf(task);
  const extremes = patterns.flatMap((loads) => [size, -size].map((factor) => scaledLoads(loads, factor)));
  const displacement = task.limits.displacement.map((limit) => ({
    ...limit,
    loadings: limit.loadings.flatMap((loading) => extremes.map((_, k) => loading * extremes.length + k)),
  }));
  return {
    ...task,
    loadings: task.loadings.flatMap((loading) =>
      extremes.map((loads) => withScenarioLoads(loading, { loads })),
    ),
    caseCount: task.caseCount * extremes.length,
    limits: { ...task.limits, displacement },
    uncertainty: {},
  };
}

/** Candidates under uncertain loads. Only the relaxation's bound covers every choice of bars. */
export const layOutForWorstLoads: DesignMethod = async (task, monitor) => {
  const layout = await layOutAndSize(atExtremes(task), monitor);
  if (!layout.design || layout.ending === 'infeasible' || layout.ending === 'failed') {
    return { ...layout, design: undefined };
  }
  const held = withJointsHeld(task);
  const sized = await sizeForWorstLoads(withBars(held, layout.design.structure), {
    report: (step) =>
      monitor.report({ ...step, iteration: layout.iterations + step.iteration, bound: layout.bound }),
    shouldStop: () => monitor.shouldStop(),
  });
  const iterations = layout.iterations + sized.iterations;
  if (sized.ending === 'infeasible') return { ending: 'failed', reason: NO_DESIGN, iterations };
  const local = held === task ? LOCAL : `${LOCAL} ${HELD}`;
  const reason = sized.ending === 'local-optimum' ? local : sized.reason;
  return { ...withoutIdleBars(task, sized), bound: layout.bound, iterations, reason };
};
