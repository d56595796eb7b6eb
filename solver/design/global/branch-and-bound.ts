import { continuing } from '../monitors';
import type { DesignMethod, Monitor, Outcome } from '../outcome';
import { conclude } from '../sizing/driver';
import { bestLocalOptimum } from '../sizing/multistart';
import { isBetter, isSafe, Search } from '../sizing/search';
import { SQP } from '../sizing/sqp';
import type { Task } from '../task';
import { outcomeOf } from './conclusion';
import { asGiven } from './first-design';
import { areasOf } from './incumbent';
import { type Proof, prove } from './proof';

/** What a proof that nobody asked for may spend; see `Relaxation.work`. */
const UNASKED_WORK = 6e5;

const UNFINISHED: Partial<Record<Proof['ending'], string>> = {
  'out-of-memory': 'This design meets every limit, but the proof grew too large to finish.',
  exhausted:
    'The search found no better design, but could not rule out all of them: a stress limit in every load case, or a minimum area, usually settles that.',
};

export const branchAndBound: DesignMethod = (task, monitor) => searchThenProve(task, monitor, Infinity);

/** The automatic route for small studies that are not convex. */
export const startsThenProof: DesignMethod = (task, monitor) => searchThenProve(task, monitor, UNASKED_WORK);

async function searchThenProve(task: Task, monitor: Monitor, workLimit: number): Promise<Outcome> {
  const isAsked = workLimit === Infinity;
  const search = new Search(monitor);
  const given = asGiven(search, task);
  const local = bestLocalOptimum(search, task);
  const trial = isBetter(given, local.trial) ? given : local.trial;
  const withoutProof = (): Outcome => ({ ...conclude(search, SQP, task, trial), method: local.method });
  const isCapped = task.limits.volume !== undefined || task.variables.every(({ max }) => max < Infinity);
  // Only a design or a cap puts an end to the areas; and a goal of 0 leaves nothing to prove.
  if (!trial || search.shouldStop() || !(isSafe(trial) || isCapped)) return withoutProof();
  if (!(trial.goal > 0)) return { ...withoutProof(), bound: 0 };

  const reference = areasOf(task, trial);
  const first = isSafe(trial) ? { goal: trial.goal, areas: reference } : undefined;
  const proof = await prove(task, continuing(monitor, search.iterations), {
    best: first,
    reference,
    workLimit,
  });
  const iterations = search.iterations + proof.regions;
  if (!proof.best) {
    const outcome = withoutProof();
    if (proof.bound < Infinity) return outcome;
    const reason = 'Proved: no choice of members and areas meets all the limits together.';
    return {
      ending: 'infeasible',
      conflict: outcome.conflict,
      reason,
      iterations,
      method: 'branch-and-bound',
    };
  }

  const outcome = outcomeOf(task, proof.best, proof.bound, iterations);
  if (outcome.ending === 'optimal') return { ...outcome, method: 'branch-and-bound' };
  if (!isAsked) return { ...outcome, method: proof.best === first ? local.method : 'branch-and-bound' };
  const ending = proof.ending === 'exhausted' ? outcome.ending : 'feasible';
  return { ...outcome, ending, reason: UNFINISHED[proof.ending] };
}
