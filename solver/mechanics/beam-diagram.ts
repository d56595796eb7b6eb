import { ACROSS_Y, ACROSS_Z, slopeOf, STRETCH, TWIST, type Element } from './element';
import { integral } from './load-terms';
import type { EndValues } from './member-ends';
import {
  breakpoints,
  flexureAt,
  forceAt,
  sectionForcesAt,
  type Cut,
  type MemberForces,
} from './member-forces';
import { inGlobalAxes } from './shape';
import type { Vector3 } from './structure';
import { normalStress, worstSection } from './worst-section';

/** Forces are those that the part beyond a station exerts on the part before it, in local axes. */
export interface BeamDiagram {
  /** Fractions of the length. One repeats at a point load. */
  stations: number[];
  axial: number[];
  shearY: number[];
  shearZ: number[];
  torsion: number[];
  momentY: number[];
  momentZ: number[];
  /** Translations in global axes. */
  deflection: Vector3[];
}

const EVEN_STEPS = 8;
/** Stations closer than this are one. */
const SAME_PLACE = 1e-6;

type Curve = (cut: Cut) => number;

export function beamDiagram(element: Element, coefficients: EndValues, forces: MemberForces): BeamDiagram {
  const bending = [ACROSS_Y, ACROSS_Z]
    .filter((field) => field < element.fieldCount)
    .map((field) => bendingCurves(element, coefficients, forces, field));
  const axialLoad: Curve = ({ xi, after }) => integral(forces.terms, STRETCH, 0, xi, after);
  const places = breakpoints(forces);
  const cuts = stationsOf(forces, [
    ...Array.from({ length: EVEN_STEPS - 1 }, (_, step) => (step + 1) / EVEN_STEPS),
    ...rootsOf([axialLoad], places),
    ...bending.flatMap(({ derivatives }) => rootsOf(derivatives, places)),
    ...[1, -1].map((sign) => worstSection(forces, (section) => normalStress(element, sign, section)).xi),
  ]);

  const stretch = ({ xi }: Cut): number => {
    const sag =
      xi * integral(forces.terms, STRETCH, 2, 1, true) - integral(forces.terms, STRETCH, 2, xi, true);
    return (
      (1 - xi) * coefficients[STRETCH] + xi * coefficients[6 + STRETCH] + sag / element.stiffness[STRETCH]
    );
  };
  const sections = cuts.map((cut) => sectionForcesAt(forces, cut));
  return {
    stations: cuts.map(({ xi }) => xi),
    axial: sections.map(({ axial }) => axial),
    shearY: cuts.map((cut) => forceAt(forces, ACROSS_Y, cut)),
    shearZ: cuts.map((cut) => forceAt(forces, ACROSS_Z, cut)),
    torsion: cuts.map((cut) => element.length * forceAt(forces, TWIST, cut)),
    momentY: sections.map(({ momentY }) => element.length * momentY),
    momentZ: sections.map(({ momentZ }) => element.length * momentZ),
    deflection: cuts.map((cut) =>
      inGlobalAxes(element, [stretch(cut), ...bending.map(({ deflection }) => deflection(cut))]),
    ),
  };
}

/** The exact deflection, by integrating the moment twice; and multiples of its derivatives, the fourth first. */
function bendingCurves(
  element: Element,
  coefficients: EndValues,
  forces: MemberForces,
  field: number,
): { deflection: Curve; derivatives: Curve[] } {
  const { ends, terms } = forces;
  const [shear, moment] = [ends[field], ends[slopeOf(field)]];
  const flexibility = element.stiffness[field] > 0 ? 1 / element.stiffness[field] : 0;
  const slope: Curve = ({ xi }) =>
    coefficients[slopeOf(field)] +
    flexibility * (xi * ((shear * xi) / 2 - moment) + integral(terms, field, 3, xi, true));
  return {
    deflection: ({ xi }) =>
      coefficients[field] +
      coefficients[slopeOf(field)] * xi +
      flexibility * (xi * xi * ((shear * xi) / 6 - moment / 2) + integral(terms, field, 4, xi, true)),
    derivatives: [
      ({ xi, after }) => integral(terms, field, 0, xi, after),
      (cut) => forceAt(forces, field, cut),
      (cut) => flexureAt(forces, field, cut),
      slope,
    ],
  };
}

/** The roots of curves of which each is the derivative of the next, and so splits it into monotone stretches. */
function rootsOf(curves: readonly Curve[], breaks: readonly number[]): number[] {
  let places = [...breaks];
  for (const curve of curves) {
    const roots: number[] = [];
    for (let k = 1; k < places.length; k++) {
      let [low, high] = [places[k - 1], places[k]];
      const sign = Math.sign(curve({ xi: low, after: true }));
      if (sign * curve({ xi: high, after: false }) >= 0) continue;
      while (high - low > 1e-10) {
        const middle = (low + high) / 2;
        if (sign * curve({ xi: middle, after: true }) > 0) low = middle;
        else high = middle;
      }
      roots.push((low + high) / 2);
    }
    places = [...places, ...roots].sort((a, b) => a - b);
  }
  return places;
}

function stationsOf(forces: MemberForces, wanted: readonly number[]): Cut[] {
  const places = breakpoints(forces);
  for (const xi of wanted) if (places.every((place) => Math.abs(place - xi) > SAME_PLACE)) places.push(xi);
  return places
    .sort((a, b) => a - b)
    .flatMap((xi) => {
      const jumps = xi > 0 && xi < 1 && forces.terms.some(({ at, order }) => at === xi && order < 0);
      return (jumps ? [false, true] : [xi < 1]).map((after) => ({ xi, after }));
    });
}
