import { exceeds } from '../results/utilisation';
import type { Result, Status } from '../schema';

export interface Verdict {
  label: string;
  tone: 'good' | 'warn' | 'bad';
}

const STATUS_WORDS: Record<Status, Verdict> = {
  analysed: { label: 'Analysed', tone: 'good' },
  optimal: { label: 'Proved optimal', tone: 'good' },
  'local-optimum': { label: 'Local optimum', tone: 'good' },
  feasible: { label: 'Feasible, not proved best', tone: 'warn' },
  infeasible: { label: 'No feasible design', tone: 'bad' },
  unstable: { label: 'Unstable', tone: 'bad' },
  failed: { label: 'Failed', tone: 'bad' },
};

const FAILURE_WORDS: Record<NonNullable<Result['failure']>, string> = {
  estimate: 'Estimate only: not safe to build',
  unbounded: 'No best design',
};

/** Whether there is a structure to look at and to build from. */
export function hasDesign({ status, members }: Result): boolean {
  return status !== 'infeasible' && status !== 'failed' && Object.keys(members).length > 0;
}

/** Whether there are figures to show: those of a design, or of an estimate. */
export function hasFigures(result: Result): boolean {
  return hasDesign(result) || result.failure === 'estimate';
}

/** A failed check outweighs any good status. */
export function verdictOf({ status, failure, check, cases }: Result): Verdict {
  if (failure) return { label: FAILURE_WORDS[failure], tone: 'bad' };
  const verdict = STATUS_WORDS[status];
  const hasSnapped = Object.values(cases).some(({ path }) => (path?.critical ?? Infinity) < 1);
  if (check.ok && hasSnapped && status === 'analysed')
    return { label: 'Analysed: snaps through or buckles', tone: 'warn' };
  if (check.ok || verdict.tone === 'bad') return verdict;
  return { label: status === 'analysed' ? 'Analysed: fails its check' : 'Fails its check', tone: 'bad' };
}

/** How far the best possible design can be from this one, as a fraction of the objective. */
export function gapOf({ objective, bound }: Pick<Result, 'objective' | 'bound'>): number | undefined {
  if (objective === undefined || bound === undefined) return undefined;
  return objective === bound ? 0 : Math.abs((objective - bound) / objective);
}

export function formatGap(gap: number): string {
  return gap < 1e-6 ? '< 0.0001%' : `${Number((100 * gap).toPrecision(2))}%`;
}

/** A utilisation that fails never reads as 100%. */
export function formatUtilisation(utilisation: number): string {
  if (utilisation >= 100) return '> 9999%';
  return `${Math.max(exceeds(utilisation) ? 100.1 : 0, 100 * utilisation).toFixed(1)}%`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 0.01) return '< 0.01 s';
  const whole = Math.round(seconds);
  return whole < 100
    ? `${Number(seconds.toPrecision(2))} s`
    : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}
