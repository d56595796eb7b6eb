import type { Element } from '../../../mechanics/members/element';
import { breakpoints, sectionForcesAt, type SectionForces } from '../../../mechanics/members/member-forces';
import { CIRCLE, cubicCurve, maximumAlong } from '../../../optimize/worst-case/along-curve';
import { sectionLimit } from '../../sizing-problem/limits/section-limit';
import { stressCheck, type Fibre } from '../../sizing-problem/limits/stress';
import { linearPeak, type LinearPeak, type Loaded } from './place';

/** A face of a plane beam (`sideZ` 0) or a quarter of a space beam's outline, over a stretch of its length. */
interface Strip {
  member: number;
  loading: number;
  /** 1 for tension, −1 for compression. */
  sign: number;
  sideY: number;
  sideZ: number;
  stretch: readonly [number, number];
}

/** How far before a point load its near side is taken. */
const JUST_BEFORE = 1e-12;

/** σ = ±N/A + L·(mz·y/Iz + my·z/Iy), over the allowable stress. */
function weightsAt({ section, length, area, member }: Element, sign: number, fibre: Fibre): SectionForces {
  const allowable = sign > 0 ? member.material.tension : member.material.compression;
  const y = fibre.sideY * section.flatY + fibre.cosY * section.radius;
  const z = fibre.sideZ * section.flatZ + fibre.cosZ * section.radius;
  return {
    axial: sign / (area * allowable),
    momentY: z && (length * z) / (section.Iy * allowable),
    momentZ: y && (length * y) / (section.Iz * allowable),
  };
}

/**
 * The worst stress in a strip. At one fibre of one section it has a closed form, which is convex in the fibre's place
 * and in the section's forces; so branch and bound finds the worst fibre and the worst section exactly.
 */
export function worstInStrip(design: Loaded, size: number, strip: Strip): LinearPeak {
  const { member, loading, sign, sideY, sideZ, stretch } = strip;
  const { influence, rounding } = design;
  const element = influence.analysis.model.elements[member];
  const forces = design.statics[loading].forces(member);
  const spreadAt = influence.spreadOnSection(member, rounding);
  const fibreAt = (direction: readonly number[]): Fibre => ({
    sideY,
    sideZ,
    cosY: sideY * direction[0],
    cosZ: sideZ * direction[1],
  });
  const nominalAt = (section: readonly number[], weights: SectionForces): number =>
    weights.axial * section[1] + weights.momentY * section[2] + weights.momentZ * section[3];
  const aroundOutline = (section: readonly number[], floor = design.floor): { value: number; at: number } => {
    const utilisation = (direction: readonly number[]): number => {
      const weights = weightsAt(element, sign, fibreAt(direction));
      return nominalAt(section, weights) + size * spreadAt(weights, section[0]);
    };
    if (sideZ === 0 || element.section.radius === 0) return { value: utilisation([1, 0]), at: 0 };
    return maximumAlong(CIRCLE, utilisation, [0, Math.PI / 2], floor);
  };
  /** ξ, then the section's forces. */
  const sectionAt = (xi: number): number[] => {
    const { axial, momentY, momentZ } = sectionForcesAt(forces, { xi, after: xi < 1 });
    return [xi, axial, momentY, momentZ];
  };

  let worst = { value: -Infinity, at: stretch[0] };
  const places = stretch[0] < stretch[1] ? breakpoints(forces, ...stretch) : [];
  for (let piece = 1; piece < places.length; piece++) {
    const found = maximumAlong(
      cubicCurve(sectionAt),
      (section, floor) => aroundOutline(section, floor).value,
      [places[piece - 1], places[piece] - JUST_BEFORE],
      Math.max(worst.value, design.floor ?? -Infinity),
    );
    if (found.value > worst.value) worst = found;
  }
  const section = sectionAt(worst.at);
  const fibre = fibreAt(CIRCLE.at(aroundOutline(section).at));
  const weights = weightsAt(element, sign, fibre);
  return linearPeak(
    design,
    size,
    nominalAt(section, weights),
    influence.onSection(member, weights, worst.at),
    () => sectionLimit(stressCheck(sign, fibre), member, loading, [worst.at, worst.at]),
  );
}
