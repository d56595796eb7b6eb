import type { Shape } from '../../../solver/design/buildable/reshaping';
import type { Result } from '../../model/schema';
import { formatCount } from '../../model/units';

/** The sections are too large for the loads if no member reaches this share of its resistance. */
const LIGHTLY_USED = 0.5;

export function describeShape({ braces, crossings }: Shape): string[] {
  return [
    ...(braces > 0
      ? [
          `${formatCount(braces, 'brace')} ${braces === 1 ? 'was' : 'were'} added, so that no joint is free to move.`,
        ]
      : []),
    ...(crossings > 0
      ? [`Members cross without a joint in ${formatCount(crossings, 'place')}, and need a detail there.`]
      : []),
  ];
}

export function describeSections({ check }: Result, catalogue: string): string[] {
  return check.utilisation < LIGHTLY_USED
    ? [
        `The loads are small for the ${catalogue} sections: it is their least size that sets the weight, and fewer members would save more.`,
      ]
    : [];
}
