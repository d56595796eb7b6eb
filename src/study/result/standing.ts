import type { Outcome } from '../../../solver/design/outcome';
import type { Task } from '../../../solver/design/task';
import { TOLERANCE } from '../../model/results/utilisation';
import type { Result } from '../../model/schema';
import type { Verdict } from '../check';
import { isUnbalanced } from '../check/response';
import { percent } from '../check/wording';

type Standing = Pick<Result, 'status' | 'failure' | 'message' | 'bound'>;

const BETTER: Record<Exclude<Task['goal'], 'analyse'>, string> = {
  'min-volume': 'lighter',
  'min-weight': 'lighter',
  'min-compliance': 'stiffer',
  'max-robustness': 'more robust',
  'max-frequency': 'higher in frequency',
};

/** A design may use the check's tolerance, so it may pass a true bound by a few times as much. */
const BOUND_SLACK = 10 * TOLERANCE;

/** To two digits and at least one in a million: a claim of "no more than" may only be rounded up. */
function roundedUp(gap: number): number {
  const step = Math.max(1e-6, 10 ** (Math.floor(Math.log10(gap)) - 1));
  return Math.ceil(gap / step) * step;
}

function sentences(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function standingWithoutDesign({ ending, reason }: Outcome): Standing {
  if (ending === 'infeasible')
    return { status: 'infeasible', message: reason ?? 'No design meets all the limits.' };
  return {
    status: 'failed',
    message: reason ?? 'The method ended before it had a design that meets the limits.',
  };
}

function analysisStanding({ check, collapse, critical, response }: Verdict): Standing {
  if (collapse) return { status: response.unfinished ? 'failed' : 'unstable', message: collapse };
  if (response.cases.some(isUnbalanced)) return { status: 'failed', message: check.violations[0] };
  if (critical) return { status: 'analysed', message: sentences(critical, check.violations[0]) };
  const verdict =
    check.limits.length > 0
      ? 'The structure meets every limit of the study.'
      : response.slack
        ? 'The structure comes to rest.'
        : 'The study sets no limits, so this is no verdict on strength.';
  const slack = response.slack && 'It is a mechanism as drawn, and carries the load only by changing shape.';
  return { status: 'analysed', message: sentences(check.ok ? verdict : check.violations[0], slack) };
}

/** A design that meets an estimate of its worst case is shown with the true one, and claims nothing else. */
function estimateStanding({ check }: Verdict): Standing {
  if (check.ok) {
    const message =
      'Sized by a first-order estimate of the worst case. The check finds every limit met; a better design may exist.';
    return { status: 'feasible', message };
  }
  const message = sentences(
    'A first-order estimate, not a design to build: it fails at its true worst case.',
    check.violations[0],
  );
  return { status: 'failed', failure: 'estimate', message };
}

/** What may be claimed for a design. Only the check and the bound decide; the method's own word can only lower it. */
export function standingOf(task: Task, outcome: Outcome, verdict: Verdict, objective = NaN): Standing {
  const { goal, settings, theory } = task;
  if (goal === 'analyse') return analysisStanding(verdict);
  if (outcome.ending === 'infeasible' || outcome.ending === 'failed') {
    // The nearest design says where the limits are missed, and by how much.
    const standing = standingWithoutDesign(outcome);
    return { ...standing, message: sentences(standing.message, verdict.check.violations[0]) };
  }
  if (outcome.isEstimate && !verdict.collapse) return estimateStanding(verdict);
  if (!verdict.check.ok) {
    const message = sentences(
      'The design fails its independent check, and must not be used.',
      verdict.check.violations[0],
    );
    return { status: 'failed', message };
  }

  const isNothing = objective === 0 && (goal === 'min-volume' || goal === 'min-weight');
  const { bound = isNothing ? 0 : NaN, ending, reason } = outcome;
  const shortfall = goal.startsWith('min') ? objective - bound : bound - objective;
  const gap = shortfall === 0 ? 0 : shortfall / Math.abs(objective);
  const isBounded = Number.isFinite(gap) && gap >= -BOUND_SLACK;
  const margin = gap > 0 ? ` by more than ${percent(roundedUp(gap))}` : '';
  const proof = `${theory} design that the study allows is ${BETTER[goal]}${margin}.`;
  const kept = isBounded ? (gap > 0 ? bound : objective) : undefined;
  if (isBounded && gap <= settings.gap)
    return { status: 'optimal', bound: kept, message: `Proved: no ${proof}` };

  const isLocal = ending === 'local-optimum';
  const claim = isLocal
    ? 'No small change improves this design.'
    : 'This design meets every limit, but the search ended before it was shown to be the best.';
  const saysSomething = isBounded && (goal.startsWith('max') || bound > 0);
  const rest = saysSomething
    ? `It is proved that no ${proof}`
    : 'There is no proved bound, so a better design may exist.';
  return {
    status: isLocal ? 'local-optimum' : 'feasible',
    bound: kept,
    message: sentences(reason ?? claim, rest),
  };
}
