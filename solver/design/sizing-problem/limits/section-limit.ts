import type { Element, Measures, Variation } from '../../../mechanics/members/element';
import { addElasticForces, noEndValues, scatter } from '../../../mechanics/members/member-ends';
import {
  endWeights,
  sectionForcesAt,
  type Cut,
  type SectionForces,
} from '../../../mechanics/members/member-forces';
import { worstSection } from '../../../mechanics/members/worst-section';
import type { LimitKind } from '../../task';
import type { DesignState } from '../design-state';
import type { Limit, Partials } from '../response';
import { SparseVector } from '../sparse-vector';

/** The share of a member's resistance that the forces on one section use. It must be convex in those forces. */
export interface SectionCheck {
  kind: LimitKind;
  ratio(element: Element, forces: SectionForces): number;
  /** The ratio's derivatives by the forces. */
  weights(element: Element, forces: SectionForces): SectionForces;
  /** The ratio's rate at constant forces, when the member varies. */
  rate(element: Element, forces: SectionForces, rates: Measures, variation: Variation): number;
  /** Where the ratio of a bar is a multiple of its stress whatever its area: that multiple. */
  perStress?(element: Element): number;
}

const WHOLE = [0, 1] as const;

/** A check at the worst section of a stretch of one member, in one loading. */
export function sectionLimit(
  check: SectionCheck,
  member: number,
  loading: number,
  stretch: readonly [number, number] = WHOLE,
): Limit {
  return {
    row: { kind: check.kind, member, loading },
    check,
    at(state) {
      const [from, to] = stretch;
      const element = state.element(member);
      const forces = state.forces(loading, member);
      const ratio = (section: SectionForces): number => check.ratio(element, section);
      const worst = from === to ? { xi: from, after: from < 1 } : worstSection(forces, ratio, from, to);
      const section = sectionForcesAt(forces, worst);
      return {
        value: ratio(section) - 1,
        partials: () => partialsAt(state, check, member, loading, worst, section),
      };
    },
  };
}

/** The worst section may be held still: at a maximum, its movement changes nothing to first order. */
function partialsAt(
  state: DesignState,
  check: SectionCheck,
  member: number,
  loading: number,
  cut: Cut,
  section: SectionForces,
): Partials {
  const element = state.element(member);
  const weights = check.weights(element, section);
  const vector = new SparseVector();
  const byCoefficient = addElasticForces(noEndValues(), element.stiffness, endWeights(weights, cut));
  scatter(element, byCoefficient, (place, value) => vector.add(place, value));

  const byParameter = new SparseVector();
  for (const parameter of state.parameters.byMember[member]) {
    const rates = state.ratesBy(parameter);
    const { axial, momentY, momentZ } = sectionForcesAt(state.forces(loading, member, parameter), cut);
    const throughForces = weights.axial * axial + weights.momentY * momentY + weights.momentZ * momentZ;
    byParameter.add(
      parameter.index,
      throughForces + check.rate(element, section, rates, state.variation(parameter)),
    );
  }
  return { byMotion: { loading, vector }, byParameter };
}
