import { memberLength } from '../mechanics/geometry';
import type { Material } from '../mechanics/structure';
import type { Task } from './task';

/** What a unit volume of a material adds to a goal of least weight, or else to the volume. */
export function priceOf({ goal }: Task, { unitWeight }: Material): number {
  return goal === 'min-weight' ? unitWeight : 1;
}

/** The same for a unit of each area variable, joints included. */
export function variableCosts(task: Task): number[] {
  const { structure, variables, jointCost } = task;
  return variables.map(({ members }) =>
    members.reduce((sum, index) => {
      const member = structure.members[index];
      return sum + priceOf(task, member.material) * (memberLength(structure, member) + jointCost);
    }, 0),
  );
}

/** Whether the goal is to save material, rather than to make the most of it. */
export function savesMaterial({ goal }: Task): boolean {
  return goal === 'min-volume' || goal === 'min-weight';
}
