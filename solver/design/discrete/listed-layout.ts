import type { DesignMethod, Outcome } from '../outcome';
import { withBars, withJointsHeld, withoutIdleBars } from '../sizing/candidates/chosen-bars';
import { layOutAndSize } from '../sizing/candidates/layout-sizing';
import type { Candidates, Task } from '../task';
import { choicesOf } from './listed-designs';
import { chooseFromList } from './methods';

const LAID_OUT =
  'This design meets every limit with areas from the list. Its bars were chosen first, with areas free between the ends of the list.';

/** The study with areas free between the ends of the list. Every listed design is a design of it. */
function relaxed(task: Task): Task {
  const candidates = task.candidates as Candidates;
  const sizes = (task.limits.areaList ?? []).filter((area) => area > 0);
  const choices = choicesOf(task);
  return {
    ...task,
    limits: { ...task.limits, areaList: undefined },
    variables: task.variables.map((variable, k) => ({
      ...variable,
      min: choices[k][0] ?? variable.min,
      max: choices[k].at(-1) ?? variable.max,
    })),
    candidates: {
      ...candidates,
      minArea: Math.max(candidates.minArea, sizes[0] ?? 0),
      maxArea: Math.min(candidates.maxArea, sizes.at(-1) ?? Infinity),
    },
  };
}

/** Chooses the bars with continuous areas, and then their sizes from the list. */
export const layOutFromList: DesignMethod = async (task, monitor) => {
  const layout = await layOutAndSize(relaxed(task), monitor);
  if (!layout.design) return layout;
  const chosen = withBars(task, layout.design.structure, task.candidates?.minArea);
  const held = withJointsHeld(chosen);
  let listed: Outcome = await chooseFromList(held, monitor);
  if (!listed.design && held !== chosen) listed = await chooseFromList(chosen, monitor);
  const iterations = layout.iterations + listed.iterations;
  if (listed.conflict) return { ...listed, iterations };
  if (!listed.design) {
    const reason =
      'No sizes from the list were found for the bars of the best layout. Another layout may have some.';
    return { ending: 'failed', iterations, reason };
  }
  const { design } = withoutIdleBars(task, listed);
  return { ending: 'feasible', design, bound: layout.bound, iterations, reason: LAID_OUT };
};
