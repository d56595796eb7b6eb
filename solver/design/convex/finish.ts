/** From an interior point's areas to a design with true zeros that meets its limits by analysis. */
import { dot } from '../../linalg/vector';
import { bisect } from '../../optimize/bisection';
import { consequenceOf } from './mechanisms';
import { costsOf, type Question, tightened } from './question';
import { analyse, complianceOf, frequencyOf } from './response';
import type { Relaxed, Search } from './search';
import type { Areas, Space } from './space';

export interface Finished {
  areas: Areas;
  objective: number;
}

/** Shares of the largest area below which members are taken to have vanished, tried in turn. */
const THRESHOLDS = [1e-4, 1e-6, 1e-8, 0];
/** How much stricter the limits are made when the survivors are sized again, tried in turn. */
const MARGINS = [3e-8, 1e-6, 3e-5];
/** A cleaner design may cost this share of the gap that the study allows. */
const SHARE_OF_GAP = 0.1;
const ROUNDING = 1e-10;
const MOST_SCALINGS = 8;
/** The largest factor by which areas grow to use up a volume. */
const MOST_FILLING = 1.001;

export function finish(search: Search, relaxed: Relaxed, question: Question): Finished | undefined {
  const { space, monitor } = search;
  const isSolved = relaxed.ending === 'solved' || relaxed.ending === 'nearly-solved';
  const goodEnough = relaxed.objective * (1 + SHARE_OF_GAP * space.task.settings.gap);
  let best: Finished | undefined;
  const settles = (areas: Areas): boolean => {
    const found = scaledToLimits(space, areas, question);
    if (found && !(best && best.objective <= found.objective)) best = found;
    return found !== undefined && found.objective <= goodEnough;
  };

  let tried = -1;
  for (const threshold of isSolved ? THRESHOLDS : THRESHOLDS.slice(1)) {
    const kept = survivors(space, relaxed.areas, threshold, question);
    const count = kept?.reduce((total, area) => total + (area > 0 ? 1 : 0), 0);
    if (!kept || count === tried) continue;
    tried = count ?? tried;
    if (settles(kept)) return best;
    for (const margin of MARGINS) {
      if (monitor.shouldStop()) break;
      const again = search.solveOn(kept, tightened(question, margin), 'Sizing the members that remain');
      if (again.ending === 'no-design') break;
      const before = best;
      const fewer = survivors(space, again.areas, threshold / 100, question);
      if ((fewer && settles(fewer)) || settles(again.areas)) return best;
      if (best !== before || again.objective > goodEnough) break;
    }
  }
  if (!isSolved) settles(search.reference);
  return best;
}

/** The areas without the tiny ones, nor those left swinging; undefined if what is left cannot work. */
function survivors(space: Space, areas: Areas, threshold: number, question: Question): Areas | undefined {
  const largest = areas.reduce((most, area, item) => (item < space.ground ? Math.max(most, area) : most), 0);
  let kept = space.admissible(
    areas
      .map((area) => (area > threshold * largest ? area : 0))
      .map((area, item) => (space.min[item] > 0 ? areas[item] : area)),
  );
  for (;;) {
    const consequence = consequenceOf(space, kept, analyse(space, kept), question);
    if (consequence.kind !== 'must-vanish') return consequence.kind === 'harmless' ? kept : undefined;
    for (const item of consequence.items) kept[item] = 0;
    kept = space.admissible(kept);
    if (consequence.items.some((item) => kept[item] > 0)) return undefined;
  }
}

/** Grows or shrinks all the areas together, as little as meets the limits; undefined if that does not. */
export function scaledToLimits(space: Space, start: Areas, question: Question): Finished | undefined {
  const { task } = space;
  const costs = costsOf(space, question);
  let areas = costs ? withinVolume(space, start, question.volume) : atVolume(space, start, question.volume);
  for (let attempt = 0; attempt < MOST_SCALINGS; attempt++) {
    if (dot(areas, space.lengths) > (question.volume ?? Infinity) * (1 + ROUNDING)) return undefined;
    const analysis = analyse(space, areas);
    const compliance = costs && !question.compliance ? 0 : complianceOf(task, analysis);
    const use = Math.max(
      compliance / (question.compliance ?? Infinity),
      question.frequency ? (question.frequency / frequencyOf(task, analysis)) ** 2 : 0,
    );
    if (use <= 1 + ROUNDING) return { areas, objective: costs ? dot(costs, areas) : compliance };
    if (!(use < Infinity)) return undefined;
    areas = space.admissible(areas, use ** (2 ** attempt));
  }
  return undefined;
}

function withinVolume(space: Space, areas: Areas, volume = Infinity): Areas {
  return dot(areas, space.lengths) > volume ? atVolume(space, areas, volume) : areas;
}

/** Scales the areas to use a volume, unless they are far below it. Those at a bound stay there. */
export function atVolume(space: Space, areas: Areas, volume = Infinity): Areas {
  const isOver = (factor: number): boolean => dot(space.admissible(areas, factor), space.lengths) > volume;
  if (!isOver(MOST_FILLING)) return areas;
  const factor = bisect([0, MOST_FILLING], isOver, { isWide: (low, high) => high - low > 1e-14 }).low;
  return space.admissible(areas, factor);
}
