import type { LimitKind } from './task';

/** Completes "the … limit". */
export const LIMIT_WORDS: Record<LimitKind, string> = {
  stress: 'stress',
  memberBuckling: 'member buckling',
  code: 'design code',
  stability: 'stability',
  displacement: 'displacement',
  volume: 'volume',
  compliance: 'compliance',
  frequency: 'frequency',
  area: 'area',
  order: 'order',
};

/** Several of them, joined by commas and "and". */
export function limitsInWords(kinds: readonly LimitKind[]): string {
  return new Intl.ListFormat('en-GB').format(kinds.map((kind) => LIMIT_WORDS[kind]));
}

/** The share by which a limit is missed, to two digits. */
export function missInWords(share: number): string {
  return `${Number((100 * share).toPrecision(2))}%`;
}

/** Ends a verdict of infeasible that rests on a search. */
export const NOT_A_PROOF = 'A search found this: it is not a proof.';
