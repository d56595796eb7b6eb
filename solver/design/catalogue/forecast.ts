import { weightFactor } from '../../mechanics/loading';
import { STRETCH, TWIST, type Element } from '../../mechanics/members/element';
import { stiffnessForm, type Form } from '../../mechanics/members/forms';
import { gather } from '../../mechanics/members/member-ends';
import { strainForces } from '../../mechanics/members/member-forces';
import { formBetween } from '../../mechanics/model/assembly';
import type { Mode } from '../../mechanics/modes/eigenmodes';
import { eigenvalueOf } from '../../mechanics/modes/vibration';
import type { Analysis } from '../../mechanics/statics/analysis';
import type { Statics } from '../../mechanics/statics/statics';
import type { LimitKind } from '../task';
import type { Choice, Stock, Stocked } from './stock';

/** A member's shares of a response: through its stretch, its bending, its twist, and its weight or mass. */
export type Shares = (element: Element) => readonly [number, number, number, number];

/**
 * A response over its limit, as constant + Σ (a/A + b/I + c/J + d·A) over the variables. It is exact at the design that
 * it was made from.
 */
export interface Forecast {
  kind: LimitKind;
  constant: number;
  /** a, b, c and d of each variable. */
  terms: Float64Array;
}

export function termAt(terms: Float64Array, variable: number, { area, Iz, J }: Stocked): number {
  const at = 4 * variable;
  return terms[at] / area + terms[at + 1] / Iz + terms[at + 2] / J + terms[at + 3] * area;
}

export function forecastAt({ sections }: Stock, { constant, terms }: Forecast, choice: Choice): number {
  let sum = constant;
  for (let variable = 0; variable < choice.length; variable++)
    sum += termAt(terms, variable, sections[choice[variable]]);
  return sum;
}

/** The terms of `factor` times the shares. A negative share is made linear in the area, which keeps the forecast convex. */
export function termsOf(
  stock: Stock,
  choice: Choice,
  { model }: Analysis,
  shares: Shares,
  factor: number,
): Float64Array {
  const terms = new Float64Array(4 * stock.price.length);
  for (const element of model.live) {
    const at = 4 * stock.variableOf[element.index];
    shares(element).forEach((share, k) => (terms[at + k] += factor * share));
  }
  choice.forEach((chosen, variable) => {
    const { area, Iz, J } = stock.sections[chosen];
    const at = 4 * variable;
    let growing = terms[at + 3];
    [area, Iz, J].forEach((property, k) => {
      growing -= Math.min(0, terms[at + k]);
      terms[at + k] = Math.max(0, terms[at + k]) * property;
    });
    terms[at + 3] = growing / area;
  });
  return terms;
}

/** The work of a case's forces on a virtual motion. Own weight counts `weighings` times: twice in a compliance. */
export function virtualWork(statics: Statics, virtual: Float64Array, weighings: number): Shares {
  const { dimension, gravity } = statics.analysis.structure;
  const perMass = weighings * gravity * weightFactor(statics.loading);
  return (element) => {
    const forces = strainForces(element, statics.motion, statics.loadsOn(element.index));
    const moved = gather(element, virtual);
    const work = (k: number): number => forces[k] * moved[k] + forces[6 + k] * moved[6 + k];
    const { from, to } = element.member;
    const rise = (virtual[6 * from + dimension - 1] + virtual[6 * to + dimension - 1]) / 2;
    return [
      work(STRETCH),
      work(1) + work(2) + work(4) + work(5),
      work(TWIST),
      -perMass * element.mass * rise,
    ];
  };
}

/** The shares of 1/λ or 1/ω², by Rayleigh's quotient with φᵀKφ = 1. */
export function modalEnergy({ mesh, motion, value }: Mode, massOf?: (element: Element) => Form): Shares {
  return (element) => {
    const fields = mesh.fieldsOf(element, motion);
    const energy = (form: Form): number => formBetween(mesh, element, form, fields, fields);
    const [stretch, bendY, bendZ, twist] = element.stiffness;
    const strain = (...stiffness: number[]): number => energy(stiffnessForm({ stiffness }));
    return [
      strain(stretch, 0, 0, 0),
      element.isBeam ? strain(0, bendY, bendZ, 0) : 0,
      element.isBeam ? strain(0, 0, 0, twist) : 0,
      massOf ? eigenvalueOf(value) * energy(massOf(element)) : 0,
    ];
  };
}
