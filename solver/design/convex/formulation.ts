import { dot } from '../../linalg/vector';
import type { Affine, ConicIterate, ConicProblem, SparseVector } from '../../optimize/conic/problem';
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

/** An affine function under construction. */
export class Sum implements Affine {
  readonly indices: number[] = [];
  readonly values: number[] = [];

  constructor(public constant = 0) {}

  add(index: number, value: number): this {
    this.indices.push(index);
    this.values.push(value);
    return this;
  }

  addAll({ indices, values }: SparseVector, factor: number, offset = 0): this {
    for (let k = 0; k < indices.length; k++) this.add(offset + indices[k], factor * values[k]);
    return this;
  }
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
