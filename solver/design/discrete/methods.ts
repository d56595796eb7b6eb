import type { Indices } from '../../optimize/unconstrained/drivers/random-search';
import { annealing } from '../../optimize/unconstrained/random/annealing';
import { genetic } from '../../optimize/unconstrained/random/genetic';
import { bestLocalOptimum } from '../sizing/multistart';
import { Search } from '../sizing/search';
import { searchList, type ListedSearch } from './listed-search';
import { descend, everyDesign } from './neighbourhoods';
import { rounded, roundings } from './rounding';

const LEVELS = 100;
const POPULATION = 50;
/** Designs for each variable beyond which a search gains little, at an effort of 1. */
const AMPLE = 2000;
/** The automatic route anneals several times, each too cool to forget where it began. */
const WARM = { runs: 4, levels: 30, acceptance: 0.3 };

function allowance({ budget, designs: { sizes, task } }: ListedSearch): number {
  return Math.min(budget, AMPLE * sizes.length * Number(task.settings.options.effort ?? 1));
}

/** The present areas or, if those are a mechanism, the largest. */
function presentStart({ designs }: ListedSearch): Indices {
  const present = rounded(designs, designs.task.structure, 'nearest');
  return designs.cost(present) < Infinity ? present : designs.sizes.map((size) => size - 1);
}

export const chooseByAnnealing = searchList((search) =>
  search.explore(
    annealing({ levels: LEVELS, moves: Math.ceil(allowance(search) / LEVELS) }),
    presentStart(search),
  ),
);

export const chooseByBreeding = searchList((search) =>
  search.explore(
    genetic({ population: POPULATION, generations: Math.ceil(allowance(search) / POPULATION) }),
    presentStart(search),
  ),
);

/** Tries every design where they are few. Otherwise it rounds the continuous optimum, anneals and descends. */
export const chooseFromList = searchList((search) => {
  const { designs, monitor } = search;
  if (designs.sizes.reduce((count, size) => count * size, 1) <= search.budget / 2) return tryAll(search);

  const continuous = new Search({
    report: (step) =>
      monitor.report({ ...step, iteration: 0, objective: undefined, phase: 'Sizing without the list' }),
    shouldStop: () => monitor.shouldStop(),
  });
  const { trial } = bestLocalOptimum(
    continuous,
    designs.relaxed(([least]) => least),
  );
  const candidate = trial && roundings(designs, trial.structure);
  const start = candidate && designs.cost(candidate) < Infinity ? candidate : presentStart(search);
  const moves = Math.ceil(allowance(search) / (WARM.runs * WARM.levels));
  polish(search, search.budget / 4);
  for (let run = 0; run < WARM.runs && !search.pause(); run++) {
    search.phase = 'Annealing';
    search.explore(annealing({ ...WARM, moves }), (run % 2 === 1 && designs.best?.indices) || start);
    polish(search, search.budget / 8);
  }
});

function tryAll(search: ListedSearch): void {
  for (const indices of everyDesign(search.designs.sizes)) {
    search.designs.cost(indices, 0);
    if (search.pause()) return;
  }
  search.isExhaustive = true;
}

function polish(search: ListedSearch, analyses: number): void {
  const { designs } = search;
  const limit = designs.analyses + analyses;
  const descent = descend(designs);
  search.phase = 'Trading one size for another';
  while (designs.analyses < limit && !search.pause() && !descent.next().done);
}
