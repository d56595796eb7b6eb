import type { Structure } from '../structure';
import { STRETCH, TWIST, type Measures } from './element';
import type { FieldShapes, ShapeMatrix } from './field-shapes';
import type { LoadTerm } from './load-terms';
import type { MemberForces } from './member-forces';

export type MassMatrix = 'consistent' | 'lumped';

export interface Part {
  factor: number;
  matrix: ShapeMatrix;
}

/** A member's matrix, as a sum of parts on the shapes of each of its fields. */
export type Form = (field: number, shapes: FieldShapes) => readonly Part[];

/** N(ξ) = start − ∫₀^ξ (the terms' load on the stretch field). Tension is positive. */
export interface AxialForce {
  start: number;
  terms: readonly LoadTerm[];
}

export function axialForceOf({ ends, terms }: MemberForces): AxialForce {
  return { start: -ends[STRETCH], terms };
}

export function stiffnessForm({ stiffness }: Pick<Measures, 'stiffness'>): Form {
  return (field, shapes) => [{ factor: stiffness[field], matrix: shapes.stiffness }];
}

export function massForm({ mass, twistMass }: Pick<Measures, 'mass' | 'twistMass'>, kind: MassMatrix): Form {
  return (field, shapes) => [{ factor: field === TWIST ? twistMass : mass, matrix: shapes.mass[kind] }];
}

/** factor·∫N·ψ′ψ′ᵀ dξ across the member. The geometric stiffness has factor = 1/L. */
export function geometricForm({ start, terms }: AxialForce, factor: number): Form {
  return (field, shapes) => {
    if (field === STRETCH || field === TWIST) return [];
    const parts = [{ factor: factor * start, matrix: shapes.geometric(0, 0) }];
    for (const { at, order, values } of terms) {
      if (values[STRETCH] === 0) continue;
      parts.push({ factor: -factor * values[STRETCH], matrix: shapes.geometric(at, order + 1) });
    }
    return parts;
  };
}

export function sumOfForms(first: Form, second: Form): Form {
  return (field, shapes) => [...first(field, shapes), ...second(field, shapes)];
}

/** A diagonal matrix on the nodes' places, in global axes. */
export type NodalDiagonal = readonly { place: number; value: number }[];

export function springsOf({ supports }: Structure): NodalDiagonal {
  return supports.flatMap(({ node, springs = [] }) =>
    springs.flatMap((value, freedom) => (value === 0 ? [] : [{ place: 6 * node + freedom, value }])),
  );
}

export function nodalMassesOf({ masses }: Structure): NodalDiagonal {
  return masses.flatMap((value, node) =>
    value === 0 ? [] : [0, 1, 2].map((axis) => ({ place: 6 * node + axis, value })),
  );
}
