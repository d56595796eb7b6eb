/** Which studies can be proved, and at what size. Light enough to load with the table of methods. */
import type { Section } from '../../mechanics/structure';
import { basisSize, momentCount, type MomentOrder } from '../../optimize/global/moments';
import { blockOrder } from '../sizing/scope';
import type { Task } from '../task';

export const HIGHEST_ORDER = 6;
/** Beyond these, a relaxation takes gigabytes and hours. */
const [MOST_MOMENTS, LARGEST_BLOCK] = [5000, 1500];

/** The proportions of 1, A, A² and A³ in a section's second moments. */
export function inertiaPowers(section: Section): number[] {
  if (section.shape === 'law') return [0, ...section.inertia];
  return section.shape === 'fixed' || section.shape === 'hollow' ? [1, 0, 0, 0] : [0, 0, 1, 0];
}

export function freeAreaCount({ variables }: Task): number {
  return variables.filter(({ min, max }) => min < max).length;
}

/** A term in A³ needs order 2 before the stiffness appears at all. */
export function lowestOrder({ structure }: Task): number {
  return structure.members.some(({ type, section }) => type === 'beam' && inertiaPowers(section)[3] > 0)
    ? 2
    : 1;
}

interface RelaxationSize {
  moments: number;
  /** The order of the largest matrix inequality. */
  block: number;
  bytes: number;
  fits: boolean;
}

export function relaxationSize(task: Task, level: MomentOrder): RelaxationSize {
  const count = freeAreaCount(task) + 1;
  const moments = Math.round(momentCount(count, level));
  const fixed = task.structure.supports.reduce((total, { fixed }) => total + fixed.length, 0);
  const rows = Math.max(1, blockOrder(task) - fixed) + 1;
  const block = Math.round(rows * basisSize(count, level.order - lowestOrder(task), level.basis));
  const cases = Math.max(1, task.caseCount);
  return {
    moments,
    block,
    bytes: (50 + 14 * cases) * moments ** 2 + 300 * cases * block ** 2,
    fits: moments <= MOST_MOMENTS && cases * block ** 2 <= LARGEST_BLOCK ** 2,
  };
}

/**
 * The relaxations to try in turn. The small basis nearly always closes the gap at the same order as the full one,
 * which follows it at the last order asked for, and from order 3 on.
 */
export function hierarchyOf(task: Task): MomentOrder[] {
  const last = Number(task.settings.options.order ?? HIGHEST_ORDER);
  const levels: MomentOrder[] = [];
  for (let order = lowestOrder(task); order <= Math.min(last, HIGHEST_ORDER); order++) {
    levels.push({ order, basis: 'powers' });
    if (order > 1 && (order === last || order >= 3)) levels.push({ order, basis: 'full' });
  }
  return levels.filter((level) => relaxationSize(task, level).fits);
}
