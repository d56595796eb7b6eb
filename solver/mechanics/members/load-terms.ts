import { slopeOf, STRETCH, TWIST } from './element';
import { noEndValues, type EndValues } from './member-ends';

/**
 * A Macaulay term of the load per unit ξ on each field: values·⟨ξ − at⟩ⁿ/n!.
 * The order n is 1 for a ramp, 0 for a step, −1 for a point force and −2 for a couple.
 */
export interface LoadTerm {
  at: number;
  order: number;
  values: readonly number[];
}

/** The load on a field, integrated `times` times from 0 to ξ. A term at ξ itself counts only `after` it. */
export function integral(
  terms: readonly LoadTerm[],
  field: number,
  times: number,
  xi: number,
  after: boolean,
): number {
  let sum = 0;
  for (const { at, order, values } of terms) {
    const distance = xi - at;
    if (order + times < 0 || distance < 0 || (distance === 0 && !after)) continue;
    let value = values[field];
    for (let power = 1; power <= order + times; power++) value *= distance / power;
    sum += value;
  }
  return sum;
}

/** The end forces that do the same work as the terms, on cubic deflections if `clamped` and else on straight ones. */
export function equivalentForces(terms: readonly LoadTerm[], clamped: boolean): EndValues {
  const forces = noEndValues();
  if (terms.length === 0) return forces;
  for (let field = STRETCH; field <= TWIST; field++) {
    const second = integral(terms, field, 2, 1, true);
    forces[field] = second;
    if (clamped && field !== STRETCH && field !== TWIST) {
      // ∫ψ·p by parts, for each Hermite cubic ψ.
      const third = integral(terms, field, 3, 1, true);
      const fourth = integral(terms, field, 4, 1, true);
      forces[field] = 6 * third - 12 * fourth;
      forces[slopeOf(field)] = 2 * third - 6 * fourth;
      forces[6 + slopeOf(field)] = 4 * third - second - 6 * fourth;
    }
    forces[6 + field] = integral(terms, field, 1, 1, true) - forces[field];
  }
  return forces;
}
