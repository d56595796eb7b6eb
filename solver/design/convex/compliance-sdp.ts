import { dot } from '../../linalg/vector';
import { silent } from '../monitors';
import type { Monitor, Outcome } from '../outcome';
import type { Task } from '../task';
import { limitsInWords } from '../limit-words';
import { conflictOf } from './conflict';
import type { Cut } from './cut';
import { finish, type Finished } from './finish';
import { highestFrequency } from './highest-frequency';
import type { Question } from './question';
import { firstReference } from './reference';
import { Search } from './search';
import { Space } from './space';

/** An area within this share of its minimum is held there by it. */
const AT_MINIMUM = 1e-4;

/** Every study whose stiffness, mass and loads are linear in the areas, solved with a proved bound. */
export function complianceSdp(task: Task, monitor: Monitor): Outcome {
  const outcome = solve(task, monitor);
  if (outcome.ending !== 'infeasible' || outcome.reason) return outcome;
  const quiet = silent(() => monitor.shouldStop());
  const conflict = conflictOf(task, (eased) => solve(eased, quiet, false).ending === 'infeasible');
  const words = limitsInWords(conflict);
  const reason = `Proved: no design on these members meets the ${words} limit${conflict.length > 1 ? 's together' : ''}.`;
  return { ...outcome, conflict, reason };
}

function solve(task: Task, monitor: Monitor, wantsDesign = true): Outcome {
  const { goal, limits } = task;
  const question: Question = {
    goal: goal === 'min-weight' || goal === 'min-compliance' ? goal : 'min-volume',
    volume: limits.volume,
    compliance: goal === 'min-compliance' ? undefined : limits.compliance,
    frequency: limits.frequency,
  };
  const space = new Space(task);
  if (space.isEmpty || dot(space.min, space.lengths) > (limits.volume ?? Infinity) * (1 + 1e-10)) {
    return { ending: 'infeasible', iterations: 0 };
  }
  const reference = firstReference(
    space,
    goal === 'max-frequency' ? { ...question, frequency: limits.frequency ?? 1 } : question,
  );
  if ('reason' in reference) {
    return {
      ending: reference.kind === 'infeasible' ? 'infeasible' : 'failed',
      reason: reference.reason,
      iterations: 0,
    };
  }

  const search = new Search(space, reference, monitor);
  const infeasible = (): Outcome => ({ ending: 'infeasible', iterations: search.iterations });
  if (goal === 'max-frequency') {
    const { best, bound } = highestFrequency(search, question);
    if (bound === 0 || bound < (limits.frequency ?? 0)) return infeasible();
    return outcomeOf(search, best && best.objective >= (limits.frequency ?? 0) ? best : undefined, bound);
  }

  const relaxed = search.solve(question);
  const most = (goal === 'min-compliance' && limits.compliance) || Infinity;
  if (relaxed.bound === Infinity || relaxed.bound > most) return infeasible();
  if (relaxed.ending === 'no-design' && goal === 'min-compliance') {
    // Any compliance would do, so the proof must come from the other limits alone.
    if (search.solve({ ...question, goal: 'min-volume' }).bound === Infinity) return infeasible();
  }
  const best = wantsDesign && relaxed.ending !== 'no-design' ? finish(search, relaxed, question) : undefined;
  const outcome = outcomeOf(
    search,
    best && best.objective <= most * (1 + 1e-6) ? best : undefined,
    relaxed.bound,
  );
  return best && outcome.design
    ? { ...outcome, governing: governing(space, best, relaxed.cut(), question) }
    : outcome;
}

function outcomeOf(
  { space, iterations, monitor }: Search,
  best: Finished | undefined,
  bound: number,
): Outcome {
  if (!best) {
    const reason =
      'The limits leave so little room that no design was found, though none was ruled out. Ease one a little.';
    return { ending: 'failed', iterations, reason: monitor.shouldStop() ? undefined : reason };
  }
  const isProved = Math.abs(best.objective - bound) <= space.task.settings.gap * best.objective;
  return {
    ending: isProved ? 'optimal' : 'feasible',
    design: { structure: space.structureOf(best.areas) },
    bound: bound < Infinity ? bound : undefined,
    iterations,
  };
}

function governing(space: Space, { areas }: Finished, cut: Cut, question: Question): Outcome['governing'] {
  const { order } = space.task.limits;
  const isNear = (area: number, floor: number): boolean => area <= floor * (1 + AT_MINIMUM);
  const propped = new Set(
    order.filter(([larger, smaller]) => isNear(areas[larger], areas[smaller])).map(([larger]) => larger),
  );
  return space.itemsOf(areas).map((item) => {
    if (areas[item] === 0) return undefined;
    if (isNear(areas[item], space.min[item])) return 'area';
    if (propped.has(item)) return 'order';
    const purpose = cut.purposeOf(item, question);
    return question[purpose] === undefined ? undefined : purpose;
  });
}
