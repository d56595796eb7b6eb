import { volumeOf } from '../../mechanics/geometry';
import { missInWords } from '../limit-words';
import type { DesignMethod, Outcome } from '../outcome';
import type { LimitKind, Task } from '../task';

/** A design within this share of the limit meets it. */
const SLACK = 1e-6;

/** The goal over the volume, where that is the same for every design. */
export function pricePerVolume({ goal, jointCost, structure, candidates }: Task): number | undefined {
  if (jointCost > 0) return undefined;
  if (goal === 'min-volume') return 1;
  const parts = candidates ? [candidates, ...structure.members] : structure.members;
  const [price, ...others] = new Set(parts.map(({ material }) => material.unitWeight));
  return goal === 'min-weight' && others.length === 0 ? price : undefined;
}

/** The verdict on a study whose volume limit is below a layout's proved bound on the goal. */
export function provedTooLarge(task: Task, bound = 0): Omit<Outcome, 'iterations'> | undefined {
  const { limits, variables, candidates } = task;
  const share = bound / (pricePerVolume(task) ?? NaN) / (limits.volume ?? Infinity);
  if (!(share > 1 + SLACK)) return undefined;
  const conflict: LimitKind[] = ['volume', 'stress'];
  if (limits.stability !== undefined) conflict.push('stability');
  const isBounded = variables.some(({ min, max }) => min > 0 || max < Infinity);
  if (isBounded || (candidates?.maxArea ?? Infinity) < Infinity) conflict.push('area');

  const reason = `Proved: no design keeps within the volume limit. The other limits call for about ${missInWords(share - 1)} more, at the least.`;
  return { ending: 'infeasible', conflict, reason };
}

/** Where the goal is a multiple of the volume, a volume limit cannot change the best design: it only admits it or not. */
export function withinVolume(method: DesignMethod): DesignMethod {
  return async (task, monitor) => {
    const outcome = await method(task, monitor);
    const { design, bound, iterations } = outcome;
    if (!design || volumeOf(design.structure) <= (task.limits.volume ?? Infinity) * (1 + SLACK))
      return outcome;
    const reason =
      'The lightest design found is over the volume limit, though it is not proved that every design is. Allow more time or a smaller gap.';
    return { ...(provedTooLarge(task, bound) ?? { ending: 'failed', reason }), iterations };
  };
}
