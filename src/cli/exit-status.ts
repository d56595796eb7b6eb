import type { Result } from '../model/schema';

export const EXIT = { result: 0, noDesign: 1, badInput: 2, interrupted: 130 } as const;

export function exitStatusOf({ status }: Result): number {
  return ['infeasible', 'unstable', 'failed'].includes(status) ? EXIT.noDesign : EXIT.result;
}
