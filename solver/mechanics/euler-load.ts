import { sectionProperties, type SectionProperties } from './sections';
import type { Member } from './structure';

/** The second moment about which a member buckles. A 2D model is taken as braced out of its plane. */
export function weakAxis({ Iy, Iz }: SectionProperties, dimension: 2 | 3): 'Iy' | 'Iz' {
  return dimension === 3 && Iy < Iz ? 'Iy' : 'Iz';
}

/** π²EI/(kL)² */
export function eulerLoad(member: Member, length: number, dimension: 2 | 3): number {
  const section = sectionProperties(member.section, member.area);
  const inertia = section[weakAxis(section, dimension)];
  return (Math.PI ** 2 * member.material.E * inertia) / (member.bucklingFactor * length) ** 2;
}
