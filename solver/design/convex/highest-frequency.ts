import { dot } from '../../linalg/vector';
import { bisect } from '../../optimize/bisection';
import type { Cut } from './cut';
import { atVolume, finish, type Finished, scaledToLimits } from './finish';
import type { Question } from './question';
import { analyse, frequencyOf } from './response';
import type { Relaxed, Search } from './search';

const MOST_TRIALS = 60;
/** Trials may use this many times the volume, so that one just out of reach still has a solution with good prices. */
const ALLOWANCE = 4;

/**
 * Bisection on the frequency: each trial finds the least volume that reaches it. Its cut proves a ceiling, which
 * closes in like Newton's method, so trials go just below the ceiling for as long as that converges.
 */
export function highestFrequency(search: Search, limits: Question): { best?: Finished; bound: number } {
  const { space, monitor } = search;
  const { task } = space;
  const frequencyAt = (areas: Float64Array): number => frequencyOf(task, analyse(space, areas));
  const start = frequencyAt(search.reference);
  const gap = task.settings.gap;
  let reached: { relaxed: Relaxed; frequency: number } | undefined;
  let [bound, high, lastFall] = [Infinity, Infinity, Infinity];

  for (
    let trial = 0, frequency = start;
    trial < MOST_TRIALS && start < Infinity && !monitor.shouldStop();
    trial++
  ) {
    search.shown = {
      phase: 'Bisecting on the frequency',
      objective: reached?.frequency,
      bound: bound < Infinity ? bound : undefined,
    };
    const relaxed = search.solve({
      ...limits,
      frequency,
      volume: limits.volume && ALLOWANCE * limits.volume,
    });
    bound = Math.min(bound, ceiling(relaxed.cut(), limits, frequency));
    const isSolved = relaxed.ending === 'solved' || relaxed.ending === 'nearly-solved';
    const fits = isSolved && dot(relaxed.areas, space.lengths) <= (limits.volume ?? Infinity) * (1 + 1e-9);
    if (fits) reached = { relaxed, frequency };

    const low = reached?.frequency ?? 0;
    const fall = high - Math.min(high, bound, fits ? Infinity : frequency);
    high = Math.min(high, bound, fits ? Infinity : frequency);
    if (low >= (1 - gap / 2) * high || high < 1e-6 * start) break;
    if (high === Infinity) frequency *= 2;
    else if (fall > 0 && fall <= 0.6 * lastFall) frequency = (1 - gap / 5) * high;
    else frequency = low > 0 ? Math.sqrt(low * high) : high / 4;
    lastFall = fall > 0 ? fall : lastFall;
  }

  const finished =
    (reached &&
      finish(search, reached.relaxed, { ...limits, frequency: reached.frequency * (1 - gap / 20) })) ??
    scaledToLimits(space, search.reference, { ...limits, frequency: undefined });
  if (!finished) return { bound };
  const filled = scaledToLimits(space, atVolume(space, finished.areas, limits.volume), {
    ...limits,
    frequency: undefined,
  });
  const [plain, fuller] = [finished, filled ?? finished].map(({ areas }) => ({
    areas,
    objective: frequencyAt(areas),
  }));
  return { best: fuller.objective >= plain.objective * (1 - 1e-9) ? fuller : plain, bound };
}

/** The least frequency that a cut shows to be out of reach. */
function ceiling(cut: Cut, limits: Question, near: number): number {
  const isExcluded = (frequency: number): boolean => cut.excludes({ ...limits, frequency });
  if (isExcluded(0)) return 0;
  if (!isExcluded(16 * near)) return Infinity;
  return bisect([0, 16 * near], isExcluded, { isWide: (low, high) => high - low > 1e-9 * high }).high;
}
