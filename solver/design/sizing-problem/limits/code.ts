import { checksFor, Resistance, type CodeCheck } from '../../../mechanics/codes';
import { axialDemand, demandOf, type Demand } from '../../../mechanics/codes/demand';
import type { DesignCode } from '../../../mechanics/codes/standard';
import type { Element, Measures } from '../../../mechanics/members/element';
import { addElasticForces, noEndValues, scatter } from '../../../mechanics/members/member-ends';
import type { MemberForces } from '../../../mechanics/members/member-forces';
import type { Structure } from '../../../mechanics/structure';
import type { DesignState } from '../design-state';
import type { Limit, Partials } from '../response';
import { SparseVector } from '../sparse-vector';
import { sectionLimit, type SectionCheck } from './section-limit';

/** Central differences of this relative size keep about nine digits. */
const STEP = 1e-6;

const slope = (at: (step: number) => number, step: number): number => (at(step) - at(-step)) / (2 * step);

function plus({ ends, terms }: MemberForces, step: number, rates: MemberForces): MemberForces {
  return {
    ends: ends.map((value, k) => value + step * rates.ends[k]),
    terms: [
      ...terms,
      ...rates.terms.map((term) => ({ ...term, values: term.values.map((value) => step * value) })),
    ],
  };
}

/** The resistance after a step along the rates of a member's measures and of the logarithm of its modulus. */
function varied(
  code: DesignCode,
  { member, length }: Element,
  rates: Measures,
  modulus: number,
  step: number,
): Resistance {
  const material =
    modulus === 0 ? member.material : { ...member.material, E: member.material.E * (1 + step * modulus) };
  return new Resistance(
    code,
    { ...member, material, area: member.area + step * rates.area },
    length + step * rates.length,
  );
}

/**
 * A clause joins forces from several sections of a member and has many branches, so its own derivatives are taken by
 * differences. That costs no analysis: the structure's response is still differentiated exactly.
 */
function partialsOf(
  state: DesignState,
  code: DesignCode,
  check: CodeCheck,
  index: number,
  loading: number,
): Partials {
  const element = state.element(index);
  const { member, length, isBeam } = element;
  const forces = state.forces(loading, index);
  const resistance = new Resistance(code, member, length);

  // The six forces on the first end, and the loads, set all the others.
  const weights = noEndValues();
  const largest = Math.max(
    ...forces.ends.map(Math.abs),
    ...forces.terms.flatMap(({ values }) => values.map(Math.abs)),
  );
  for (let k = 0; k < 6; k++) {
    const ratioAt = (step: number): number => {
      const moved = { terms: forces.terms, ends: forces.ends.with(k, forces.ends[k] + step) };
      return resistance.ratio(check, demandOf(moved, length, isBeam));
    };
    weights[k] = slope(ratioAt, STEP * Math.max(Math.abs(forces.ends[k]), 1e-3 * largest));
  }
  const vector = new SparseVector();
  scatter(element, addElasticForces(noEndValues(), element.stiffness, weights), (place, value) =>
    vector.add(place, value),
  );

  const byParameter = new SparseVector();
  for (const parameter of state.parameters.byMember[index]) {
    const rates = state.ratesBy(parameter);
    const forceRates = state.forces(loading, index, parameter);
    const { modulus } = state.variation(parameter);
    const ratioAt = (step: number): number => {
      const span = length + step * rates.length;
      return varied(code, element, rates, modulus, step).ratio(
        check,
        demandOf(plus(forces, step, forceRates), span, isBeam, forces),
      );
    };
    const size = { area: member.area, modulus: 1, chord: length }[parameter.kind];
    const fastest = Math.max(...forceRates.ends.map(Math.abs));
    byParameter.add(parameter.index, slope(ratioAt, STEP * Math.min(size, largest / fastest)));
  }
  return { byMotion: { loading, vector }, byParameter };
}

const resistances = new WeakMap<Element, Resistance>();

/** A bar has one force, so a clause on it is a check of any section. */
function barCheck(code: DesignCode, check: CodeCheck): SectionCheck {
  const demandFor = (axial: number): Demand => axialDemand(Math.max(0, axial), Math.max(0, -axial));
  const ifApplies = (element: Element, axial: number, find: (resistance: Resistance) => number): number => {
    let resistance = resistances.get(element);
    if (!resistance)
      resistances.set(element, (resistance = new Resistance(code, element.member, element.length)));
    return resistance.applies(check, demandFor(axial)) ? find(resistance) : 0;
  };
  return {
    kind: 'code',
    ratio: (element, { axial }) =>
      ifApplies(element, axial, (resistance) => resistance.ratio(check, demandFor(axial))),
    weights(element, { axial }) {
      const byForce = (resistance: Resistance): number =>
        axial && slope((step) => resistance.ratio(check, demandFor(axial + step)), STEP * Math.abs(axial));
      return { axial: ifApplies(element, axial, byForce), momentY: 0, momentZ: 0 };
    },
    rate(element, { axial }, rates, { modulus }) {
      const pace = Math.max(
        Math.abs(rates.area / element.area),
        Math.abs(rates.length / element.length),
        Math.abs(modulus),
      );
      const ratioAt = (step: number): number =>
        varied(code, element, rates, modulus, step).ratio(check, demandFor(axial));
      return pace && ifApplies(element, axial, () => slope(ratioAt, STEP / pace));
    },
  };
}

const UNUSED = { value: -1, partials: (): Partials => ({}) };

/** One limit for each check of the standard on each of these members, in one loading. */
export function codeLimits(
  code: DesignCode,
  structure: Structure,
  members: readonly number[],
  loading: number,
): Limit[] {
  const onBars = checksFor(code, 'bar').map((check) => barCheck(code, check));
  return members.flatMap((index) => {
    if (structure.members[index].type === 'bar')
      return onBars.map((check) => sectionLimit(check, index, loading));
    const known = new WeakMap<DesignState, { resistance: Resistance; demand: Demand }>();
    const inState = (state: DesignState): { resistance: Resistance; demand: Demand } => {
      const { member, length, isBeam } = state.element(index);
      const found = known.get(state) ?? {
        resistance: new Resistance(code, member, length),
        demand: demandOf(state.forces(loading, index), length, isBeam),
      };
      known.set(state, found);
      return found;
    };
    return checksFor(code, structure.members[index].type).map((check): Limit => ({
      row: { kind: 'code', member: index, loading },
      at(state) {
        const { resistance, demand } = inState(state);
        if (!resistance.applies(check, demand)) return UNUSED;
        return {
          value: resistance.ratio(check, demand) - 1,
          partials: () => partialsOf(state, code, check, index, loading),
        };
      },
    }));
  });
}
