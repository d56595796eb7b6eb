import type { Element } from '../../../mechanics/members/element';
import type { SectionForces } from '../../../mechanics/members/member-forces';
import { bendingStress, sectionProperties, type SectionProperties } from '../../../mechanics/sections';
import type { Loading, Structure } from '../../../mechanics/structure';
import type { Limit } from '../response';
import { sectionLimit, type SectionCheck } from './section-limit';

type Stretch = readonly [number, number];

/** The ends and the span of a beam have a limit each, so that none has a kink where the worst section jumps. */
const ENDS: Stretch[] = [
  [0, 0],
  [1, 1],
];
const ENDS_AND_SPAN: Stretch[] = [
  [0, 0.2],
  [0.2, 0.8],
  [0.8, 1],
];

/** A point of the outline: on which side of each axis it lies, and the direction from its corner's centre. */
export interface Fibre {
  sideY: number;
  sideZ: number;
  cosY: number;
  cosZ: number;
}

/** The stretches of a member that have stress limits of their own; undefined if it has no bending stress. */
export function bendingStretches(
  structure: Structure,
  member: number,
  loading: Loading,
): Stretch[] | undefined {
  const { type, section } = structure.members[member];
  if (type !== 'beam' || bendingStress(sectionProperties(section, 1), 0, 1) === 0) return undefined;
  let loaded = loadedMembers.get(loading);
  if (!loaded) loadedMembers.set(loading, (loaded = new Set(loading.onMembers.map((load) => load.member))));
  return loaded.has(member) || loading.selfWeight.distributed !== 0 ? ENDS_AND_SPAN : ENDS;
}

const loadedMembers = new WeakMap<Loading, Set<number>>();

/** Limits on tension and on compression in these members. In 2D each face of a beam has its own. */
export function stressLimits(
  structure: Structure,
  members: readonly number[],
  loading: Loading,
  index: number,
): Limit[] {
  const checks = (faces: number[]): SectionCheck[][] =>
    [1, -1].map((sign) => faces.map((face) => stressCheck(sign, face)));
  const [axialChecks, bendingChecks] = [checks([0]), checks(structure.dimension === 2 ? [1, -1] : [0])];

  const limits: Limit[] = [];
  for (const member of members) {
    const { material } = structure.members[member];
    const bends = bendingStretches(structure, member, loading);
    for (let side = 0; side < 2; side++) {
      if ((side === 0 ? material.tension : material.compression) === Infinity) continue;
      if (!bends) limits.push(sectionLimit(axialChecks[side][0], member, index));
      else
        for (const check of bendingChecks[side])
          for (const stretch of bends) limits.push(sectionLimit(check, member, index, stretch));
    }
  }
  return limits;
}

/** σ = ±N/A + L·(mz·y/Iz + my·z/Iy) over the allowable, on one face (±1), at the worst fibre (0) or at a given one. */
export function stressCheck(sign: number, face: number | Fibre): SectionCheck {
  const allowable = ({ member: { material } }: Element): number =>
    sign > 0 ? material.tension : material.compression;
  const weights = (element: Element, forces: SectionForces): SectionForces => {
    const { section, length, area } = element;
    const [y, z] = offsets(section, fibreOf(section, forces, face));
    const unit = allowable(element);
    return {
      axial: sign / (area * unit),
      momentY: z === 0 ? 0 : (length * z) / (section.Iy * unit),
      momentZ: y === 0 ? 0 : (length * y) / (section.Iz * unit),
    };
  };
  return {
    kind: 'stress',
    perStress: (element) => sign / allowable(element),
    weights,
    ratio(element, forces) {
      const { axial, momentY, momentZ } = weights(element, forces);
      return axial * forces.axial + momentY * forces.momentY + momentZ * forces.momentZ;
    },
    rate(element, forces, rates) {
      const { section, length, area } = element;
      const fibre = fibreOf(section, forces, face);
      const [y, z] = offsets(section, fibre);
      const [dy, dz] = offsets(rates.section, fibre);
      const bending = (moment: number, c: number, dc: number, I: number, dI: number): number =>
        c === 0 ? 0 : (moment * (rates.length * c + length * (dc - (c * dI) / I))) / I;
      const rate =
        (-sign * forces.axial * rates.area) / area ** 2 +
        bending(forces.momentZ, y, dy, section.Iz, rates.section.Iz) +
        bending(forces.momentY, z, dz, section.Iy, rates.section.Iy);
      return rate / allowable(element);
    },
  };
}

const CENTRE: Fibre = { sideY: 0, sideZ: 0, cosY: 0, cosZ: 0 };

function fibreOf(
  { Iy, Iz }: SectionProperties,
  { momentY, momentZ }: SectionForces,
  face: number | Fibre,
): Fibre {
  if (typeof face !== 'number') return face;
  if (face !== 0) return { sideY: face, sideZ: 0, cosY: face, cosZ: 0 };
  const [perY, perZ] = [momentZ && momentZ / Iz, momentY && momentY / Iy];
  const slope = Math.sqrt(perY * perY + perZ * perZ);
  if (!(slope > 0 && slope < Infinity)) return CENTRE;
  return { sideY: Math.sign(perY), sideZ: Math.sign(perZ), cosY: perY / slope, cosZ: perZ / slope };
}

function offsets({ flatY, flatZ, radius }: SectionProperties, fibre: Fibre): [number, number] {
  return [fibre.sideY * flatY + fibre.cosY * radius, fibre.sideZ * flatZ + fibre.cosZ * radius];
}
