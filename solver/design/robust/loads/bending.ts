import type { Element } from '../../../mechanics/element';
import { breakpoints, sectionForcesAt, type SectionForces } from '../../../mechanics/member-forces';
import { CIRCLE, cubicCurve, maximumAlong } from '../../../optimize/worst-case/along-curve';
import { spreadOf } from '../../../optimize/worst-case/uncertainty-set';
import { sectionLimit } from '../../sizing-problem/limits/section-limit';
import { stressCheck, type Fibre } from '../../sizing-problem/limits/stress';
import { linearPeak, type LinearPeak, type Loaded } from './place';

/** A face of a plane beam (`sideZ` 0) or a quarter of a space beam's outline, over a stretch of its length. */
export interface Strip {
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
  const fibreAt = ([cos, sin]: readonly number[]): Fibre => ({
    sideY,
    sideZ,
    cosY: sideY * cos,
    cosZ: sideZ * sin,
  });
  const linearised = ([xi, N, my, mz]: readonly number[], fibre: Fibre): [number, Float64Array] => {
    const weights = weightsAt(element, sign, fibre);
    const nominal = weights.axial * N + weights.momentY * my + weights.momentZ * mz;
    return [nominal, influence.onSection(member, weights, xi)];
  };
  const aroundOutline = (section: readonly number[], floor?: number): { value: number; at: number } => {
    const utilisation = (direction: readonly number[]): number => {
      const [nominal, c] = linearised(section, fibreAt(direction));
      return nominal + size * spreadOf(influence.set, c, rounding);
    };
    if (sideZ === 0 || element.section.radius === 0) return { value: utilisation([1, 0]), at: 0 };
    return maximumAlong(CIRCLE, utilisation, [0, Math.PI / 2], floor);
  };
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
      worst.value,
    );
    if (found.value > worst.value) worst = found;
  }
  const section = sectionAt(worst.at);
  const fibre = fibreAt(CIRCLE.at(aroundOutline(section).at));
  return linearPeak(design, size, ...linearised(section, fibre), () =>
    sectionLimit(stressCheck(sign, fibre), member, loading, [worst.at, worst.at]),
  );
}
