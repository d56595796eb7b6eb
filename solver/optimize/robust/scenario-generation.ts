import { seededRandom } from '../../linalg/random';
import { distanceBetween } from '../../linalg/vector';
import { sqp } from '../constrained/sqp';
import { undefinedStart } from '../endings';
import type { Controls, Ending, Evaluation, Iterate, Optimiser, Solution } from '../programme';
import type { Peak } from './ascent';
import { type Imposed, multipliersByRow, scenarioProgramme } from './scenario-programme';
import { leadingRows, type UncertainProgramme } from './uncertain-programme';
import { thoroughly, worstScenarios } from './worst-scenarios';

export interface ScenarioSettings extends Controls {
  /** Add the scenario of the most violated constraint in each round, or that of every violated one (default). */
  add?: 'worst' | 'all';
  /** For each constraint, a scenario to impose from the first round. */
  first?: readonly Peak[];
  /** Further ones, such as those that governed an earlier run. */
  imposed?: readonly Imposed[];
  optimiser?: Optimiser;
  seed?: number;
}

export interface ScenarioSolution extends Solution {
  /** Those whose constraints have multipliers. */
  governing: Imposed[];
  /** The last search: by constraint. */
  peaks: readonly Peak[];
}

const TOLERANCE = 2e-7;
const MOST_ROUNDS = 100;
/** Constraints that stay further than this from their limits need no scenario. */
const IDLE = -0.3;
/** The last search leaves out those that cannot come this near. */
const NEAR = -0.05;
const SAME = 1e-9;
/** Rounds are rough until no violation is above `CLOSE`. */
const ROUGH: Controls = { tolerance: 1e-4 };
const CLOSE = 3e-3;

/**
 * The exchange method of Blankenship and Falk, as Zagorowska et al. use it: minimise over the scenarios so far, then
 * add those in which the answer fails. It ends only when a thorough search finds none.
 */
export function scenarioGeneration(
  programme: UncertainProgramme,
  start: Float64Array,
  settings: ScenarioSettings = {},
): ScenarioSolution {
  const { tolerance = TOLERANCE, maxIterations = MOST_ROUNDS, optimiser = sqp, add = 'all' } = settings;
  const nominal = programme.evaluate(start, programme.set.centre());
  if (!nominal) return { ...undefinedStart(start), governing: [], peaks: [] };
  const random = seededRandom(settings.seed ?? 1);
  const scenarios = new Scenarios(programme, nominal);
  const rows = leadingRows(nominal);
  for (const row of rows) {
    if (settings.first && settings.first[row].value > IDLE) scenarios.impose(row, settings.first[row].w);
  }
  for (const { w, rows: own } of settings.imposed ?? [])
    for (const row of own) if (rows.includes(row)) scenarios.impose(row, w);

  let [x, iterations] = [start, 0];
  // Meeting the scenarios so far is not yet meeting them all.
  const onIterate = (iterate: Iterate): boolean | undefined =>
    settings.onIterate?.({ ...iterate, iteration: iterations++, violation: Infinity });
  const failing = (peaks: readonly Peak[]): number[] =>
    rows.filter((row) => peaks[row].value > tolerance).sort((a, b) => peaks[b].value - peaks[a].value);

  /** A quick search, and a thorough one if that finds nothing. */
  function maximise(governing: readonly Imposed[], isFinal: boolean): Peak[] | undefined {
    const earlier = scenarios.list.slice(1);
    const level = isFinal ? tolerance / 50 : CLOSE / 10;
    const peaks = worstScenarios(programme, x, { earlier, floor: 0, level });
    if (!peaks || !isFinal || failing(peaks).length > 0) return peaks;
    return worstScenarios(programme, x, {
      ...thoroughly(programme, x, random),
      earlier,
      startsOf: (row) => governing.filter((each) => each.rows.includes(row)).map(({ w }) => w),
      floor: NEAR,
      level,
    });
  }

  // While the scenarios are still far out, it is wasted work to minimise closely.
  let isRough = true;
  for (let round = 1; ; round++) {
    const imposed = scenarios.list.map(({ w, rows }) => ({ w, rows: [...rows] }));
    const solution = optimiser(scenarioProgramme(programme, imposed), x, {
      onIterate,
      ...(isRough && ROUGH),
    });
    ({ x } = solution);
    const governing = withMultipliers(imposed, solution.multipliers);
    const end = (ending: Ending, peaks: readonly Peak[] = []): ScenarioSolution => ({
      ...solution,
      ending,
      iterations,
      peaks,
      governing,
      violation: peaks.reduce((most, { value }) => Math.max(most, value), solution.violation),
      multipliers: multipliersByRow(
        nominal.constraints.length,
        imposed.flatMap((each) => each.rows),
        solution.multipliers,
      ),
    });
    if (solution.ending === 'stopped' || solution.ending === 'undefined-start') return end(solution.ending);
    if (solution.ending === 'infeasible') return end('infeasible');

    const peaks = maximise(governing, !isRough);
    if (!peaks) return { ...end('infeasible'), violation: Infinity };
    const violated = failing(peaks).slice(0, add === 'worst' ? 1 : undefined);
    if (violated.length === 0 && !isRough) return end(solution.ending, peaks);
    if (round >= maxIterations) return end('iteration-limit', peaks);
    if (solution.ending === 'converged') scenarios.retire(governing);
    const added = violated.filter((row) => scenarios.impose(row, peaks[row].w));
    // A scenario that is imposed and still violated means that the minimisation failed.
    if (added.length === 0 && !isRough) return end('infeasible', peaks);
    isRough &&= added.length > 0 && peaks[added[0]].value > CLOSE;
  }
}

function withMultipliers(imposed: readonly Imposed[], multipliers: Float64Array): Imposed[] {
  let k = 0;
  return imposed
    .map(({ w, rows }) => ({ w, rows: rows.filter(() => multipliers[k++] > 0) }))
    .filter(({ rows }) => rows.length > 0);
}

class Scenarios {
  list: Imposed[];
  private readonly retired: Float64Array[] = [];

  constructor(
    { set }: UncertainProgramme,
    private readonly nominal: Evaluation,
  ) {
    this.list = [{ w: set.centre(), rows: [...nominal.constraints.keys()] }];
  }

  /**
   * Drops scenarios that do not govern, where a later one is there for each of their constraints. One that had to be
   * brought back stays for good, so the rounds cannot cycle.
   */
  retire(governing: readonly Imposed[]): void {
    const latest = new Map(this.list.flatMap(({ w, rows }) => rows.map((row) => [row, w])));
    const needed = new Set([this.list[0].w, ...latest.values(), ...governing.map(({ w }) => w)]);
    for (const { w } of this.list) {
      if (needed.has(w)) continue;
      if (this.retired.some((other) => distanceBetween(other, w) < SAME)) needed.add(w);
      else this.retired.push(w);
    }
    this.list = this.list.filter(({ w }) => needed.has(w));
  }

  /** False if it was imposed already. An eigenvalue brings those next to it, which may take its place. */
  impose(row: number, w: Float64Array): boolean {
    let scenario = this.list.find((each) => distanceBetween(each.w, w) < SAME);
    if (scenario?.rows.includes(row)) return false;
    if (!scenario) this.list.push((scenario = { w, rows: [] }));
    scenario.rows.push(...(this.nominal.spectra?.find(({ rows }) => rows[0] === row)?.rows ?? [row]));
    return true;
  }
}
