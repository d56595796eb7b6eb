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
