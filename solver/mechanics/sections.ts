import type { HollowSection, Section } from './structure';

/** Local y is the depth. The outline is a rectangle with rounded corners, which covers circles too. */
export interface SectionProperties {
  Iz: number;
  Iy: number;
  J: number;
  /** Half of the outline's straight sides along y and z, and its corner radius. All 0 where it is unknown. */
  flatY: number;
  flatZ: number;
  radius: number;
}

const NOTHING: SectionProperties = { Iz: 0, Iy: 0, J: 0, flatY: 0, flatZ: 0, radius: 0 };

export function sectionProperties(section: Section, area: number): SectionProperties {
  switch (section.shape) {
    case 'fixed':
      return { Iz: section.Iz, Iy: section.Iy, J: section.J, flatY: 0, flatZ: 0, radius: 0 };
    case 'hollow':
      return section.outline === 'round' ? roundTube(section.size, section.wall) : squareTube(section);
    case 'law': {
      const [c1, c2, c3] = section.inertia;
      return round(area * (c1 + area * (c2 + area * c3)), 0);
    }
    default:
      return enlarged(section, area * area, Math.sqrt(area));
  }
}

/** The derivative of each property by the area. */
export function sectionRates(section: Section, area: number): SectionProperties {
  switch (section.shape) {
    case 'fixed':
    case 'hollow':
      return NOTHING;
    case 'law': {
      const [c1, c2, c3] = section.inertia;
      return round(c1 + area * (2 * c2 + 3 * area * c3), 0);
    }
    default:
      return enlarged(section, 2 * area, 0.5 / Math.sqrt(area));
  }
}

export function hollowArea({ outline, size, wall, outerRadius, innerRadius }: HollowSection): number {
  if (outline === 'round') return Math.PI * wall * (size - wall);
  return 4 * wall * (size - wall) - (4 - Math.PI) * (outerRadius ** 2 - innerRadius ** 2);
}

/** The largest normal stress that the two moments cause anywhere on the outline. */
export function bendingStress(section: SectionProperties, momentY: number, momentZ: number): number {
  const perY = momentZ === 0 ? 0 : Math.abs(momentZ) / section.Iz;
  const perZ = momentY === 0 ? 0 : Math.abs(momentY) / section.Iy;
  return perY * section.flatY + perZ * section.flatZ + section.radius * Math.sqrt(perY * perY + perZ * perZ);
}

/** A section that keeps its proportions as it grows. */
type SimilarSection = Extract<Section, { shape: 'circle' | 'square' | 'rectangle' | 'tube' }>;

const ofUnitArea = new WeakMap<SimilarSection, SectionProperties>();

function enlarged(section: SimilarSection, inertia: number, size: number): SectionProperties {
  let unit = ofUnitArea.get(section);
  if (!unit) ofUnitArea.set(section, (unit = unitProperties(section)));
  return {
    Iz: inertia * unit.Iz,
    Iy: inertia * unit.Iy,
    J: inertia * unit.J,
    flatY: size * unit.flatY,
    flatZ: size * unit.flatZ,
    radius: size * unit.radius,
  };
}

function unitProperties(section: SimilarSection): SectionProperties {
  switch (section.shape) {
    case 'circle':
      return round(1 / (4 * Math.PI), 1 / Math.sqrt(Math.PI));
    case 'square':
      return unitRectangle(1);
    case 'rectangle':
      return unitRectangle(section.ratio);
    case 'tube': {
      const wall = 1 / Math.sqrt(Math.PI * (section.ratio - 1));
      return roundTube(section.ratio * wall, wall);
    }
  }
}

function round(I: number, radius: number): SectionProperties {
  return { Iz: I, Iy: I, J: 2 * I, flatY: 0, flatZ: 0, radius };
}

function roundTube(diameter: number, wall: number): SectionProperties {
  return round((Math.PI / 64) * (diameter ** 4 - (diameter - 2 * wall) ** 4), diameter / 2);
}

function unitRectangle(ratio: number): SectionProperties {
  // Saint-Venant: J = b·t³·(1/3 − 64/π⁵·(t/b)·Σ tanh(nπb/2t)/n⁵), over odd n.
  const aspect = Math.max(ratio, 1 / ratio);
  let series = 0;
  for (let n = 1; n < 100; n += 2) series += Math.tanh((n * Math.PI * aspect) / 2) / n ** 5;
  const J = (1 / 3 - (64 * series) / (Math.PI ** 5 * aspect)) / aspect;
  const depth = Math.sqrt(ratio);
  return { Iz: ratio / 12, Iy: 1 / (12 * ratio), J, flatY: depth / 2, flatZ: 0.5 / depth, radius: 0 };
}

function squareTube({ size, wall, outerRadius, innerRadius }: HollowSection): SectionProperties {
  const I = roundedSquareInertia(size, outerRadius) - roundedSquareInertia(size - 2 * wall, innerRadius);
  // Bredt's formula on the middle line of the wall, plus the wall's own share.
  const middleRadius = (outerRadius + innerRadius) / 2;
  const perimeter = 4 * (size - wall) - 2 * (4 - Math.PI) * middleRadius;
  const enclosed = (size - wall) ** 2 - (4 - Math.PI) * middleRadius ** 2;
  const J = (4 * enclosed ** 2 * wall) / perimeter + (perimeter * wall ** 3) / 3;
  const flat = size / 2 - outerRadius;
  return { Iz: I, Iy: I, J, flatY: flat, flatZ: flat, radius: outerRadius };
}

function roundedSquareInertia(side: number, radius: number): number {
  const cornerArea = (1 - Math.PI / 4) * radius ** 2;
  const cornerOffset = (radius * (10 - 3 * Math.PI)) / (12 - 3 * Math.PI);
  const cornerInertia = (1 / 3 - Math.PI / 16 - 1 / (36 - 9 * Math.PI)) * radius ** 4;
  return side ** 4 / 12 - 4 * (cornerInertia + cornerArea * (side / 2 - cornerOffset) ** 2);
}
