import { sectionProperties } from '../sections';
import type { HollowSection, Member, Section } from '../structure';

/** What the standards ask of a section. Moduli are the same about both axes, as an oblong beam is not covered. */
export interface Profile {
  /** A round or a square tube, or a solid bar. */
  kind: 'round' | 'square' | 'solid';
  isRound: boolean;
  hotFinished: boolean;
  /** The outside diameter or side; of an oblong bar, the shorter. A solid's wall is its size. */
  size: number;
  wall: number;
  /** The width of a square tube's wall that can buckle. */
  flat: number;
  area: number;
  /** About the weaker axis. */
  inertia: number;
  elasticModulus: number;
  plasticModulus: number;
  /** Torque over the shear stress that it causes. */
  torsionModulus: number;
}

/** Why no standard here can check a member, worded to follow its name; undefined if they can. */
export function whyUncovered({ section, type }: Pick<Member, 'section' | 'type'>): string | undefined {
  if (section.shape === 'law' || section.shape === 'fixed')
    return `has a "${section.shape}" section, which has no outline to classify`;
  if (section.shape === 'rectangle' && section.ratio !== 1 && type === 'beam')
    return 'is a beam of oblong section, whose lateral-torsional buckling is not checked';
  return undefined;
}

function roundProfile(size: number, wall: number, area: number, hotFinished: boolean): Profile {
  const bore = size - 2 * wall;
  const inertia = (Math.PI / 64) * (size ** 4 - bore ** 4);
  const isSolid = bore < 1e-9 * size;
  return {
    kind: isSolid ? 'solid' : 'round',
    isRound: true,
    hotFinished,
    size,
    wall: isSolid ? size : wall,
    flat: 0,
    area,
    inertia,
    elasticModulus: (2 * inertia) / size,
    plasticModulus: (size ** 3 - bore ** 3) / 6,
    torsionModulus: (4 * inertia) / size,
  };
}

/** Twice the first moment of half a square with rounded corners. */
function roundedSquareModulus(side: number, radius: number): number {
  return side ** 3 / 4 - (2 - Math.PI / 2) * radius ** 2 * side + (10 / 3 - Math.PI) * radius ** 3;
}

function squareProfile(section: HollowSection, area: number): Profile {
  const { size, wall, outerRadius, innerRadius } = section;
  const inertia = sectionProperties(section, area).Iz;
  const enclosed = (size - wall) ** 2 - (4 - Math.PI) * ((outerRadius + innerRadius) / 2) ** 2;
  return {
    kind: 'square',
    isRound: false,
    hotFinished: !section.coldFormed,
    size,
    wall,
    // Both standards allow b − 3t; sharper corners leave more.
    flat: size - 2 * wall - Math.min(wall, 2 * innerRadius),
    area,
    inertia,
    elasticModulus: (2 * inertia) / size,
    plasticModulus:
      roundedSquareModulus(size, outerRadius) - roundedSquareModulus(size - 2 * wall, innerRadius),
    torsionModulus: 2 * enclosed * wall,
  };
}

function solidProfile(aspect: number, area: number): Profile {
  const size = Math.sqrt(area / Math.max(aspect, 1 / aspect));
  return {
    kind: 'solid',
    isRound: false,
    hotFinished: false,
    size,
    wall: size,
    flat: 0,
    area,
    inertia: (area * size ** 2) / 12,
    elasticModulus: (area * size) / 6,
    plasticModulus: (area * size) / 4,
    torsionModulus: 0.208 * area * size,
  };
}

const ofHollow = new WeakMap<HollowSection, Profile>();

export function profileOf(section: Section, area: number): Profile {
  switch (section.shape) {
    case 'hollow': {
      let profile = ofHollow.get(section);
      if (profile?.area === area) return profile;
      profile =
        section.outline === 'round'
          ? roundProfile(section.size, section.wall, area, !section.coldFormed)
          : squareProfile(section, area);
      ofHollow.set(section, profile);
      return profile;
    }
    case 'circle':
    case 'tube': {
      const ratio = section.shape === 'tube' ? section.ratio : 2;
      const wall = Math.sqrt(area / (Math.PI * (ratio - 1)));
      return roundProfile(ratio * wall, wall, area, false);
    }
    case 'square':
      return solidProfile(1, area);
    case 'rectangle':
      return solidProfile(section.ratio, area);
    default:
      throw new Error(`A "${section.shape}" section has no outline.`);
  }
}

/** The second moment left in a square tube that loses a strip from the middle of its two flanges, and perhaps its webs. */
export function inertiaWithout({ inertia, size, wall }: Profile, strip: number, webs: boolean): number {
  const flanges = 2 * strip * wall * (((size - wall) / 2) ** 2 + wall ** 2 / 12);
  return inertia - flanges - (webs ? (wall * strip ** 3) / 6 : 0);
}
