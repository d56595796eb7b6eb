import { volumeOf } from '../../mechanics/geometry';
import { NOT_A_PROOF } from '../limit-words';
import type { Monitor, Outcome } from '../outcome';
import type { Task } from '../task';
import { SectionSearch } from './search';
import { Stock, type Choice } from './stock';
import { PASS } from './strength';
import type { Trial } from './trial';
import { governingOf, provedBound, whyNone } from './verdict';

/** The work (see `Workshop`) after which no further start is made, and that which one start, or all the descents, may take. */
const [STARTING_WORK, DESCENT_WORK] = [3e5, 1e6];

const LOCAL = 'No member or group was found that can take a lighter section.';
const UNFINISHED = 'These sections meet every limit, but the search ended before each lighter one was tried.';

/** The model's own areas, which keep a layout's load paths; then one size throughout, since stiffness draws force. */
function startsOf(stock: Stock): Choice[] {
  const { variables, structure } = stock.task;
  const given = variables.map(({ members }) =>
    members.reduce((most, k) => Math.max(most, structure.members[k].area || 0), 0),
  );
  const middle = stock.sections[stock.sections.length >> 2].area;
  const starts = [
    ...(given.some(Boolean) ? [stock.nearest((k) => given[k])] : []),
    stock.nearest(() => middle),
    stock.first,
    stock.last,
  ];
  return [...new Map(starts.map((start) => [start.join(), start])).values()];
}

/** The lightest design in catalogue sections that the search finds. Every member keeps its place, and needs a section within its bounds. */
export function chooseSections(task: Task, monitor: Monitor): Outcome {
  const stock = new Stock(task);
  const search = new SectionSearch(stock, monitor);
  const effort = Number(task.settings.options.effort ?? 1);
  const settled = new Map<string, Trial>();
  for (const start of startsOf(stock)) {
    if (
      search.analyses > 0 &&
      (monitor.shouldStop() || (search.best && search.work > effort * STARTING_WORK))
    )
      break;
    const trial = search.analyse(start, 'Choosing sections');
    if (trial.isMechanism) {
      const reason = 'No choice of sections can carry the loads.';
      return { ending: 'infeasible', iterations: 1, design: { structure: trial.analysis.structure }, reason };
    }
    const found = search.settle(trial, search.work + effort * DESCENT_WORK);
    if (found) settled.set(found.choice.join(), found);
  }

  const mostWork = search.work + effort * DESCENT_WORK;
  const descents = [...settled.values()]
    .sort((a, b) => a.cost - b.cost)
    .map((trial) => search.descend(trial, mostWork));
  const { best, nearest, analyses: iterations } = search;
  if (!best) return { ...whyNone(stock, nearest, monitor.shouldStop()), iterations };

  const { structure } = best.analysis;
  if (volumeOf(structure) > PASS * (task.limits.volume ?? Infinity)) {
    // A search that was cut short says nothing of the sections that it had yet to try.
    if (monitor.shouldStop()) return { ending: 'failed', iterations };
    const reason = `The lightest sections found that meet the other limits take too much material. ${NOT_A_PROOF}`;
    return { ending: 'infeasible', iterations, design: { structure }, conflict: ['volume'], reason };
  }
  const isLocal = descents.some(({ trial, isComplete }) => isComplete && trial.cost <= best.cost);
  return {
    ending: isLocal ? 'local-optimum' : 'feasible',
    design: { structure },
    bound: provedBound(stock, best),
    iterations,
    reason: isLocal ? LOCAL : UNFINISHED,
    governing: governingOf(stock, best),
  };
}
