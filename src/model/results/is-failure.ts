import type { Result } from '../schema';

export function isFailure({ status }: Result): boolean {
  return status === 'infeasible' || status === 'unstable' || status === 'failed';
}
