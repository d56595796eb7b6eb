import type { Task } from '../task';

/** What the table of methods and the sizing methods both need to know of a task. It loads no numerics. */

export function hasFrequency({ goal, limits }: Task): boolean {
  return goal === 'max-frequency' || limits.frequency !== undefined;
}

export function hasCompliance({ goal, limits }: Task): boolean {
  return goal === 'min-compliance' || limits.compliance !== undefined;
}

export function hasEigenvalues(task: Task): boolean {
  return hasFrequency(task) || task.limits.stability !== undefined;
}

/** Whether some limit is on a member's forces or a node's movement. */
export function hasLocalLimits({ limits }: Task): boolean {
  return (
    limits.stress || limits.memberBuckling || limits.code !== undefined || limits.displacement.length > 0
  );
}

/** About the order of each dense block of the matrix methods. */
export function blockOrder(task: Task): number {
  const { dimension, members } = task.structure;
  const nodes = new Set(members.flatMap(({ from, to }) => [from, to])).size;
  const beams = members.filter(({ type }) => type === 'beam').length;
  const perNode = beams > 0 ? 3 * (dimension - 1) : dimension;
  return perNode * (nodes + (hasEigenvalues(task) ? 3 * beams : 0));
}

export function blockCount(task: Task): number {
  const perCase = Number(hasCompliance(task)) + Number(task.limits.stability !== undefined);
  return Number(hasFrequency(task)) + perCase * Math.max(1, task.caseCount);
}

/** About the operations of one iteration of FDIPA-SDP. */
export function semidefiniteWork(task: Task): number {
  const n = task.variables.length + task.moves.length;
  return 6 * n * blockCount(task) * blockOrder(task) ** 3 + n ** 3;
}
