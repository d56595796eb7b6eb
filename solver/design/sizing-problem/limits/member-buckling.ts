import { eulerLoad, weakAxis } from '../../../mechanics/euler-load';
import type { Element } from '../../../mechanics/members/element';
import type { Task } from '../../task';
import type { SectionCheck } from './section-limit';

/** Compression over π²EI/(kL)². */
export function memberBucklingChecks({ limits, structure: { dimension } }: Task): SectionCheck[] {
  if (!limits.memberBuckling) return [];
  const perForce = ({ member, length }: Element): number => -1 / eulerLoad(member, length, dimension);
  return [
    {
      kind: 'memberBuckling',
      ratio: (element, { axial }) => axial * perForce(element),
      weights: (element) => ({ axial: perForce(element), momentY: 0, momentZ: 0 }),
      rate(element, { axial }, rates, variation) {
        const I = weakAxis(element.section, dimension);
        const growth =
          variation.modulus + rates.section[I] / element.section[I] - (2 * rates.length) / element.length;
        return -axial * perForce(element) * growth;
      },
    },
  ];
}
