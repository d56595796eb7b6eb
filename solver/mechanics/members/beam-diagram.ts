import { inGlobalAxes } from '../model/shape';
import type { Vector3 } from '../structure';
import { ACROSS_Y, ACROSS_Z, slopeOf, STRETCH, TWIST, type Element } from './element';
import { integral } from './load-terms';
import type { EndValues } from './member-ends';
import { breakpoints, forceAt, sectionForcesAt, type MemberForces } from './member-forces';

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

/** Even steps in a full diagram and, in a brief one, with and without loads along the beam. */
const [EVEN_STEPS, LOADED_STEPS, UNLOADED_STEPS] = [8, 4, 2];
/** Stations closer than this are one. */
const SAME_PLACE = 1e-6;
const ROOT_PRECISION = 1e-10;

/** The k-th derivative by ξ of the exact deflection in a bending field; beyond the first, a multiple of it. */
type Curves = (k: number, xi: number, after: boolean) => number;

/** The stations take in `peaks`, and those of the forces and the deflection. Unless `brief`, points of inflection too. */
export function beamDiagram(
  element: Element,
  coefficients: EndValues,
  forces: MemberForces,
  peaks: readonly number[],
  brief: boolean,
): BeamDiagram {
  const { terms } = forces;
  const breaks = breakpoints(forces);
  const places = [...breaks];
  const want = (xi: number): void => {
    for (const place of places) if (Math.abs(place - xi) <= SAME_PLACE) return;
    places.push(xi);
  };
  const steps = !brief ? EVEN_STEPS : terms.length > 0 ? LOADED_STEPS : UNLOADED_STEPS;
  for (let step = 1; step < steps; step++) want(step / steps);
  if (terms.length > 0)
    rootsOf((_, xi, after) => integral(terms, STRETCH, 0, xi, after), 0, breaks).forEach(want);
  const acrossY = bendingCurves(element, coefficients, forces, ACROSS_Y);
  const acrossZ =
    element.fieldCount > ACROSS_Z ? bendingCurves(element, coefficients, forces, ACROSS_Z) : undefined;
  for (const curves of acrossZ ? [acrossY, acrossZ] : [acrossY]) {
    // The roots of each derivative split the one below it into monotone stretches.
    for (let k = terms.length > 0 ? 4 : 2, stretches = breaks; k > 0; k--) {
      const roots = rootsOf(curves, k, stretches);
      if (k !== 2 || !brief) roots.forEach(want);
      if (k > 1 && roots.length > 0) stretches = ascending(stretches.concat(roots));
    }
  }
  peaks.forEach(want);

  const stations: number[] = [];
  for (const xi of ascending(places)) {
    if (xi > 0 && xi < 1 && terms.some(({ at, order }) => at === xi && order < 0)) stations.push(xi);
    stations.push(xi);
  }
  // Copies have no spare room, whereas a list grown to four entries holds room for seventeen.
  const diagram: BeamDiagram = {
    stations: stations.slice(),
    axial: stations.slice(),
    shearY: stations.slice(),
    shearZ: stations.slice(),
    torsion: stations.slice(),
    momentY: stations.slice(),
    momentZ: stations.slice(),
    deflection: [],
  };
  const wholeSag = integral(terms, STRETCH, 2, 1, true);
  for (let k = 0; k < stations.length; k++) {
    const xi = stations[k];
    const cut = { xi, after: k + 1 < stations.length && stations[k + 1] > xi };
    const { axial, momentY, momentZ } = sectionForcesAt(forces, cut);
    const sag = (xi * wholeSag - integral(terms, STRETCH, 2, xi, true)) / element.stiffness[STRETCH];
    const stretch = (1 - xi) * coefficients[STRETCH] + xi * coefficients[6 + STRETCH] + sag;
    diagram.axial[k] = axial;
    diagram.shearY[k] = forceAt(forces, ACROSS_Y, cut);
    diagram.shearZ[k] = forceAt(forces, ACROSS_Z, cut);
    diagram.torsion[k] = element.length * forceAt(forces, TWIST, cut);
    diagram.momentY[k] = element.length * momentY;
    diagram.momentZ[k] = element.length * momentZ;
    diagram.deflection.push(
      inGlobalAxes(element, [stretch, acrossY(0, xi, true), acrossZ ? acrossZ(0, xi, true) : 0]),
    );
  }
  return diagram;
}

/** The deflection comes of integrating the moment twice. */
function bendingCurves(
  element: Element,
  coefficients: EndValues,
  { ends, terms }: MemberForces,
  field: number,
): Curves {
  const shear = ends[field];
  const moment = ends[slopeOf(field)];
  const slope = coefficients[slopeOf(field)];
  const flexibility = element.stiffness[field] > 0 ? 1 / element.stiffness[field] : 0;
  return (k, xi, after) => {
    const ofLoads = integral(terms, field, 4 - k, xi, after || k < 2);
    if (k === 0)
      return (
        coefficients[field] + slope * xi + flexibility * (xi * xi * ((shear * xi) / 6 - moment / 2) + ofLoads)
      );
    if (k === 1) return slope + flexibility * (xi * ((shear * xi) / 2 - moment) + ofLoads);
    return ofLoads + (k === 2 ? shear * xi - moment : k === 3 ? shear : 0);
  };
}

/** Of a curve that is monotone between the places, by false position with the Illinois rule. */
function rootsOf(curves: Curves, k: number, places: readonly number[]): number[] {
  const roots: number[] = [];
  for (let piece = 1; piece < places.length; piece++) {
    let far = places[piece - 1];
    let near = places[piece];
    let atFar = curves(k, far, true);
    let atNear = curves(k, near, false);
    if (!(Math.sign(atFar) * atNear < 0)) continue;
    for (let step = 0; step < 100 && atNear !== 0 && Math.abs(near - far) > ROOT_PRECISION; step++) {
      const next = near - (atNear * (near - far)) / (atNear - atFar);
      const atNext = curves(k, next, true);
      if (atNext > 0 === atNear > 0) atFar /= 2;
      else {
        far = near;
        atFar = atNear;
      }
      near = next;
      atNear = atNext;
    }
    roots.push(near);
  }
  return roots;
}

/** In place, by insertion: the lists are short. */
function ascending(values: number[]): number[] {
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    let j = i;
    for (; j > 0 && values[j - 1] > value; j--) values[j] = values[j - 1];
    values[j] = value;
  }
  return values;
}
