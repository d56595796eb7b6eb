import { isFailure } from '../model/results/is-failure';
import type { Result } from '../model/schema';

export const EXIT = { result: 0, noDesign: 1, badInput: 2, interrupted: 130 } as const;

export function exitStatusOf(result: Result): number {
  return isFailure(result) ? EXIT.noDesign : EXIT.result;
}
