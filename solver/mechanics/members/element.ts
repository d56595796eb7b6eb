import { localAxes, memberLength, upOf } from '../geometry';
import { sectionProperties, sectionRates, type SectionProperties } from '../sections';
import type { Member, Structure, Vector3 } from '../structure';
import { across, dot3, plus3, scaled3, vectorAt } from '../vector3';

/**
 * A member deforms in four independent fields of ξ = x/L: it stretches, moves along local y, moves along local z,
 * and twists. Twelve coefficients, six at each end and all of them lengths, set the fields' end values:
 * u, v, w, L·θx, dw/dξ = −L·θy and dv/dξ = L·θz.
 */
export const STRETCH = 0;
export const ACROSS_Y = 1;
export const ACROSS_Z = 2;
export const TWIST = 3;

/** The coefficient that holds the slope of a bending field at the `from` end. */
export const slopeOf = (field: number): number => 6 - field;

/** What a member's matrices and loads are made from. Each is linear in these, so their rates have the same form. */
export interface Measures {
  length: number;
  area: number;
  /** Six rows of three: coefficient k at an end is row k times the node's translation (k < 3) or rotation. */
  frame: readonly number[];
  /** By field: EA/L, EIz/L³, EIy/L³, GJ/L³. */
  stiffness: readonly number[];
  /** EA */
  rigidity: number;
  /** ρAL, and ρ(Iy + Iz)/L for the twist. */
  mass: number;
  twistMass: number;
  section: SectionProperties;
}

export interface Element extends Measures {
  index: number;
  member: Member;
  /** A vanished beam is not one: it only hands its loads to its nodes. */
  isBeam: boolean;
  /** The fields in use are 0 to fieldCount − 1. */
  fieldCount: number;
  /** For each coefficient, its own place in a motion where it is released from the node, else −1. */
  released: readonly number[] | undefined;
}

/** A change in a member's area, in the logarithm of its moduli, and in the vector from one end to the other. */
export interface Variation {
  area: number;
  modulus: number;
  chord: Vector3;
}

export function elementOf(structure: Structure, index: number, released?: readonly number[]): Element {
  const member = structure.members[index];
  const { area, material } = member;
  const L = memberLength(structure, member);
  const section = sectionProperties(member.section, area);
  const isBeam = member.type === 'beam' && area > 0;
  const flexure = isBeam ? 1 / (L * L * L) : 0;
  const density = material.unitWeight / structure.gravity;
  return {
    index,
    member,
    isBeam,
    fieldCount: structure.dimension === 2 ? 2 : isBeam ? 4 : 3,
    released,
    length: L,
    area,
    frame: frameAlong(localAxes(structure, member), L),
    stiffness: [
      (material.E * area) / L,
      material.E * section.Iz * flexure,
      material.E * section.Iy * flexure,
      material.G * section.J * flexure,
    ],
    rigidity: material.E * area,
    mass: density * area * L,
    twistMass: (density * (section.Iy + section.Iz)) / L,
    section,
  };
}

/** The rate of each of an element's measures along a variation. */
export function measureRates(structure: Structure, element: Element, variation: Variation): Measures {
  const { member, length: L, area, stiffness, isBeam } = element;
  const { E, G, unitWeight } = member.material;
  const dL = dot3(vectorAt(element.frame, 0), variation.chord);
  const dA = variation.area;
  const byArea = dA === 0 ? element.section : sectionRates(member.section, area);
  const section: SectionProperties = {
    Iz: dA * byArea.Iz,
    Iy: dA * byArea.Iy,
    J: dA * byArea.J,
    flatY: dA * byArea.flatY,
    flatZ: dA * byArea.flatZ,
    radius: dA * byArea.radius,
  };
  const flexure = isBeam ? 1 / (L * L * L) : 0;
  const growth = variation.modulus - (3 * dL) / L;
  const density = unitWeight / structure.gravity;
  return {
    length: dL,
    area: dA,
    frame: frameRate(structure, element, variation.chord),
    stiffness: [
      stiffness[0] * (variation.modulus - dL / L) + (E * dA) / L,
      stiffness[1] * growth + E * section.Iz * flexure,
      stiffness[2] * growth + E * section.Iy * flexure,
      stiffness[3] * growth + G * section.J * flexure,
    ],
    rigidity: E * (dA + area * variation.modulus),
    mass: density * (dA * L + area * dL),
    twistMass: (density * (section.Iy + section.Iz) - element.twistMass * dL) / L,
    section,
  };
}

const STILL: readonly number[] = Array.from({ length: 18 }, () => 0);

function frameRate(structure: Structure, element: Element, chord: Vector3): readonly number[] {
  if (dot3(chord, chord) === 0) return STILL;
  const { frame, length: L } = element;
  const [x, y, z] = [vectorAt(frame, 0), vectorAt(frame, 3), vectorAt(frame, 6)];
  const dL = dot3(x, chord);
  const dx = scaled3(across(chord, x), 1 / L);
  // Local y stays in the plane of x and `up`, so a swing out of that plane also rolls the section.
  const up = upOf(element.member, x);
  const roll = structure.dimension === 2 ? 0 : (-dot3(z, dx) * dot3(up, x)) / dot3(up, y);
  const dy = plus3(scaled3(x, -dot3(y, dx)), z, roll);
  const dz = plus3(scaled3(x, -dot3(z, dx)), y, -roll);
  const lengthened = (axis: Vector3, rate: Vector3, sign: number): Vector3 =>
    plus3(scaled3(axis, sign * dL), rate, sign * L);
  return [...dx, ...dy, ...dz, ...lengthened(x, dx, 1), ...lengthened(y, dy, -1), ...lengthened(z, dz, 1)];
}

function frameAlong(axes: readonly Vector3[], L: number): number[] {
  const x = axes[0];
  const y = axes[1];
  const z = axes[2];
  // prettier-ignore
  return [
    x[0], x[1], x[2], y[0], y[1], y[2], z[0], z[1], z[2],
    L * x[0], L * x[1], L * x[2], -L * y[0], -L * y[1], -L * y[2], L * z[0], L * z[1], L * z[2],
  ];
}
