import { ACROSS_Y, ACROSS_Z, STRETCH, TWIST } from '../members/element';
import { breakpoints, flexureAt, forceAt, type MemberForces } from '../members/member-forces';

/** The largest magnitude of each force along a member, in one case. The checks take them all to act at one section. */
export interface Demand {
  tension: number;
  compression: number;
  momentY: number;
  momentZ: number;
  shearY: number;
  shearZ: number;
  torsion: number;
  /** ψ, the smaller end moment over the larger, positive in single curvature. None where loads act in between. */
  endRatioY?: number;
  endRatioZ?: number;
}

export function axialDemand(tension: number, compression: number): Demand {
  return {
    tension,
    compression,
    momentY: 0,
    momentZ: 0,
    shearY: 0,
    shearZ: 0,
    torsion: 0,
    endRatioY: undefined,
    endRatioZ: undefined,
  };
}

interface Range {
  least: number;
  most: number;
  moment: number;
}

/** Between breakpoints a force is a parabola, so it peaks at the vertex and its moment at the roots. */
function rangeOf(forces: MemberForces, field: number, places: readonly number[]): Range {
  const range = { least: 0, most: 0, moment: 0 };
  const bends = field === ACROSS_Y || field === ACROSS_Z;
  const visit = (xi: number, after: boolean): number => {
    const force = forceAt(forces, field, { xi, after });
    range.least = Math.min(range.least, force);
    range.most = Math.max(range.most, force);
    if (bends) range.moment = Math.max(range.moment, Math.abs(flexureAt(forces, field, { xi, after })));
    return force;
  };
  for (let piece = 1; piece < places.length; piece++) {
    const [start, end] = [places[piece - 1], places[piece]];
    const [c, last] = [visit(start, true), visit(end, false)];
    if (forces.terms.length === 0) break;
    const a = 2 * (c + last) - 4 * visit((start + end) / 2, true);
    const b = last - c - a;
    const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
    for (const s of [-b / (2 * a), q / a, c / q]) if (s > 0 && s < 1) visit(start + s * (end - start), true);
  }
  return range;
}

function endRatio(forces: MemberForces, field: number): number {
  const first = flexureAt(forces, field, { xi: 0, after: true });
  const last = flexureAt(forces, field, { xi: 1, after: false });
  if (first === last) return 1;
  return Math.abs(first) > Math.abs(last) ? last / first : first / last;
}

/** Round-off in the axes tilts a column's own weight by less than this. */
const ASKEW = 1e-9;

function isLoadedAcross({ terms }: MemberForces, field: number): boolean {
  return terms.some(({ values }) => Math.abs(values[field]) > ASKEW * Math.hypot(...values));
}

/** `loaded` says which planes count as loaded between the ends, for differences that must not change that. */
export function demandOf(forces: MemberForces, length: number, isBeam: boolean, loaded = forces): Demand {
  if (!isBeam) return axialDemand(Math.max(0, -forces.ends[STRETCH]), Math.max(0, forces.ends[STRETCH]));
  const places = breakpoints(forces);
  const [axial, alongY, alongZ, twist] = [STRETCH, ACROSS_Y, ACROSS_Z, TWIST].map((field) =>
    rangeOf(forces, field, places),
  );
  const peak = ({ least, most }: Range): number => Math.max(0 - least, most);
  return {
    tension: axial.most,
    compression: 0 - axial.least,
    momentY: length * alongZ.moment,
    momentZ: length * alongY.moment,
    shearY: peak(alongY),
    shearZ: peak(alongZ),
    torsion: length * peak(twist),
    endRatioY: isLoadedAcross(loaded, ACROSS_Z) ? undefined : endRatio(forces, ACROSS_Z),
    endRatioZ: isLoadedAcross(loaded, ACROSS_Y) ? undefined : endRatio(forces, ACROSS_Y),
  };
}
