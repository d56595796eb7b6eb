import { sectionProperties } from '../../../solver/mechanics/sections';
import type { Section } from '../../../solver/mechanics/structure';
import { unitSymbol, wordingFor, type Display } from '../../model/units';

/** A rectangle with rounded corners, which covers circles too. The depth lies along local y. */
export interface Outline {
  depth: number;
  width: number;
  radius: number;
}

export interface Profile {
  outer: Outline;
  inner?: Outline;
}

export function circle(radius: number): Outline {
  return { depth: 2 * radius, width: 2 * radius, radius };
}

export function isRound({ depth, width, radius }: Outline): boolean {
  return Math.max(depth, width) <= 2 * radius * (1 + 1e-9);
}

export function wallOf({ outer, inner }: Profile): number | undefined {
  return inner && (outer.depth - inner.depth) / 2;
}

/** The outline that the analysis used. A section given by its properties alone has none. */
export function profileOf(section: Section, area: number): Profile | undefined {
  const { flatY, flatZ, radius } = sectionProperties(section, area);
  const outer = { depth: 2 * (flatY + radius), width: 2 * (flatZ + radius), radius };
  if (!(outer.depth > 0)) return undefined;
  if (section.shape !== 'hollow' && section.shape !== 'tube') return { outer };
  const wall = section.shape === 'hollow' ? section.wall : outer.depth / section.ratio;
  const [depth, width] = [outer.depth - 2 * wall, outer.width - 2 * wall];
  if (depth < 1e-9 * outer.depth) return { outer };
  const corner = section.shape === 'hollow' && !isRound(outer) ? section.innerRadius : depth / 2;
  return { outer, inner: { depth, width, radius: corner } };
}

/** "Ø 114.3 × 5 mm", or width × depth. */
export function sizeWords(profile: Profile, display: Display): string {
  const { outer } = profile;
  const sizes = [...(isRound(outer) ? [] : [outer.width]), outer.depth, wallOf(profile) ?? []].flat();
  const figures = sizes.map((size) => wordingFor(display).number(size, 'sectionSize')).join(' × ');
  return `${isRound(outer) ? 'Ø ' : ''}${figures} ${unitSymbol('sectionSize', display)}`;
}
