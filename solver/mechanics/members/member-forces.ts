import { ACROSS_Y, ACROSS_Z, slopeOf, STRETCH, type Element, type Measures } from './element';
import { equivalentForces, integral, type LoadTerm } from './load-terms';
import { addElasticForces, gather, noEndValues, stretchOf, type EndValues } from './member-ends';
import type { LocalLoads } from './member-loads';

/** The forces that the nodes put on a member's ends, and the loads between them. The rest follows by statics. */
export interface MemberForces {
  ends: EndValues;
  terms: readonly LoadTerm[];
}

/** A cut at ξ, just `after` or just before any point load there. */
export interface Cut {
  xi: number;
  after: boolean;
}

/** What the part beyond a cut exerts on the part before it, in local axes. Moments are divided by the length. */
export interface SectionForces {
  axial: number;
  momentY: number;
  momentZ: number;
}

/** The end forces due to strain and temperature or, with the rates of the measures and loads, their rates. */
export function strainForces(
  element: Element,
  motion: Float64Array,
  loads: LocalLoads,
  rates?: Measures,
): EndValues {
  const forces = noEndValues();
  if (element.isBeam) {
    addElasticForces(forces, (rates ?? element).stiffness, gather(element, motion));
    if (rates) addElasticForces(forces, element.stiffness, gather(element, motion, rates));
  } else {
    let tension = (rates ?? element).stiffness[STRETCH] * stretchOf(element, motion);
    if (rates) tension += element.stiffness[STRETCH] * stretchOf(element, motion, rates);
    forces[STRETCH] -= tension;
    forces[6 + STRETCH] += tension;
  }
  forces[STRETCH] += loads.thermal;
  forces[6 + STRETCH] -= loads.thermal;
  return forces;
}

/** Arguments as for `strainForces`. */
export function memberForces(
  element: Element,
  motion: Float64Array,
  loads: LocalLoads,
  rates?: Measures,
): MemberForces {
  const ends = strainForces(element, motion, loads, rates);
  if (loads.carried.length > 0)
    equivalentForces(loads.carried, true).forEach((force, k) => (ends[k] -= force));
  element.released?.forEach((place, k) => place >= 0 && !rates && (ends[k] = 0));
  return { ends, terms: loads.carried };
}

/** The axial force, a shear, or the torque over the length. */
export function forceAt({ ends, terms }: MemberForces, field: number, { xi, after }: Cut): number {
  return 0 - ends[field] - integral(terms, field, 1, xi, after);
}

/** EI/L³ times the second derivative by ξ of a bending field. */
export function flexureAt({ ends, terms }: MemberForces, field: number, { xi, after }: Cut): number {
  return ends[field] * xi - ends[slopeOf(field)] + integral(terms, field, 2, xi, after);
}

export function sectionForcesAt(forces: MemberForces, cut: Cut): SectionForces {
  return {
    axial: forceAt(forces, STRETCH, cut),
    momentY: 0 - flexureAt(forces, ACROSS_Z, cut),
    momentZ: flexureAt(forces, ACROSS_Y, cut),
  };
}

/** The weights on the end forces that give `weights`·(the section forces at a cut), loads aside. */
export function endWeights(weights: SectionForces, { xi }: Cut): EndValues {
  const { axial, momentY, momentZ } = weights;
  return [-axial, xi * momentZ, -xi * momentY, 0, momentY, -momentZ, 0, 0, 0, 0, 0, 0];
}

/** From `from` to `to`, with the places between at which a load starts, ends or acts. */
export function breakpoints({ terms }: MemberForces, from = 0, to = 1): number[] {
  if (terms.every(({ at }) => at <= from || at >= to)) return [from, to];
  const inner = terms.map(({ at }) => at).filter((at) => at > from && at < to);
  return [from, ...new Set(inner.sort((a, b) => a - b)), to];
}
