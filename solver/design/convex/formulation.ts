import { dot } from '../../linalg/vector';
import type { ConicIterate, ConicProblem } from '../../optimize/conic/problem';
import type { Prices } from './cut';
import type { LinearStructure } from './linear-structure';
import { costsOf, type Question } from './question';
import type { Areas } from './space';

/** A question as a conic problem, and how to read its iterates. */
export interface Formulation {
  problem: ConicProblem;
  /** How the solver ends when no design meets the limits. */
  noDesign: 'infeasible' | 'unbounded';
  read(iterate: ConicIterate): { areas: Areas; compliance: number; prices: Prices };
}

/**
 * What a unit of the goal counts for. The reference design then scores one for each item, which puts every
 * multiplier near 1.
 */
export function goalWeight(
  { space, reference, items, complianceUnit }: LinearStructure,
  question: Question,
): number {
  const costs = costsOf(space, question);
  return items.length / (costs ? dot(costs, reference) || 1 : complianceUnit);
}

/** The order limits that the bounds do not settle already, each with its place in the task's list. */
export function openOrders({
  space,
  reference,
}: LinearStructure): { place: number; larger: number; smaller: number }[] {
  return space.task.limits.order
    .map(([larger, smaller], place) => ({ place, larger, smaller }))
    .filter(
      ({ larger, smaller }) =>
        larger !== smaller && reference[smaller] > 0 && space.min[larger] < space.max[smaller],
    );
}
