import { seededRandom } from '../../linalg/random';
import { undefinedStart } from '../constrained/progress';
import { sqp } from '../constrained/sqp';
import type { Controls, Ending, Evaluation, Optimiser, Solution } from '../programme';
import type { Peak } from './ascent';
import { distanceBetween, multipliersByRow, scenarioProgramme, type Imposed } from './scenario-programme';
import { leadingRows, type UncertainProgramme } from './uncertain-programme';
import { thoroughly, worstScenarios } from './worst-scenarios';

export interface ScenarioSettings extends Controls {
  /** Add the scenario of the most violated constraint in each round, or that of every violated one (default). */
  add?: 'worst' | 'all';
  /** For each constraint, a scenario to impose from the first round. */
  first?: readonly Peak[];
  optimiser?: Optimiser;
  seed?: number;
  /** Asked during the searches, which report no iterates. */
  shouldStop?(): boolean;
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
const SAME = 1e-9;

/**
 * The exchange method of Blankenship and Falk, as Zagorowska et al. use it: minimise over the scenarios so far, then
 * add those in which the answer fails. It ends only when a thorough search finds none.
 */
export function scenarioGeneration(
  programme: UncertainProgramme,
  start: Float64Array,
  settings: ScenarioSettings = {},
): ScenarioSolution {
  const {
    tolerance = TOLERANCE,
    maxIterations = MOST_ROUNDS,
    optimiser = sqp,
    add = 'all',
    shouldStop,
  } = settings;
  const nominal = programme.evaluate(start, programme.set.centre());
  if (!nominal) return { ...undefinedStart(start), governing: [], peaks: [] };
  const random = seededRandom(settings.seed ?? 1);
  const scenarios = new Scenarios(programme, nominal);
  const rows = leadingRows(nominal);
  for (const row of rows) {
    if (settings.first && settings.first[row].value > IDLE) scenarios.impose(row, settings.first[row].w);
  }

  let iterations = 0;
  let x = start;
  for (let round = 1; ; round++) {
    const imposed = scenarios.list.map(({ w, rows }) => ({ w, rows: [...rows] }));
    const solution = optimiser(scenarioProgramme(programme, imposed), x, {
      // Meeting the scenarios so far is not yet meeting them all.
      onIterate: (iterate) =>
        settings.onIterate?.({ ...iterate, iteration: iterations++, violation: Infinity }),
    });
    ({ x } = solution);
    let k = 0;
    const governing = imposed
      .map(({ w, rows }) => ({ w, rows: rows.filter(() => solution.multipliers[k++] > 0) }))
      .filter(({ rows }) => rows.length > 0);
    const end = (ending: Ending, peaks: readonly Peak[] = []): ScenarioSolution => {
      const flat = imposed.flatMap(({ rows }) => rows);
      return {
        ...solution,
        ending,
        iterations,
        peaks,
        violation: peaks.reduce((most, { value }) => Math.max(most, value), solution.violation),
        multipliers: multipliersByRow(nominal.constraints.length, flat, solution.multipliers),
        governing,
      };
    };
    if (solution.ending === 'stopped' || solution.ending === 'undefined-start') return end(solution.ending);
    if (solution.ending === 'infeasible') return end('infeasible');

    const failing = (found: readonly Peak[]): number[] =>
      rows.filter((row) => found[row].value > tolerance).sort((a, b) => found[b].value - found[a].value);
    const known = imposed.map(({ w }) => w);
    const startsOf = (row: number): Float64Array[] =>
      governing.filter(({ rows }) => rows.includes(row)).map(({ w }) => w);
    let peaks = worstScenarios(programme, x, { known, floor: 0, shouldStop });
    if (peaks && failing(peaks).length === 0) {
      const effort = thoroughly(programme, x, random);
      peaks = worstScenarios(programme, x, {
        ...effort,
        known: [...known, ...(effort.known ?? [])],
        startsOf,
        floor: IDLE,
        shouldStop,
      });
    }
    if (shouldStop?.()) return end('stopped', peaks);
    if (!peaks) return { ...end('infeasible'), violation: Infinity };
    const violated = failing(peaks).slice(0, add === 'worst' ? 1 : undefined);
    if (violated.length === 0) return end(solution.ending, peaks);
    if (round >= maxIterations) return end('iteration-limit', peaks);
    const added = violated.filter((row) => scenarios.impose(row, peaks[row].w));
    // A scenario that is imposed and still violated means that the minimisation failed.
    if (added.length === 0) return end('infeasible', peaks);
  }
}

class Scenarios {
  readonly list: Imposed[];

  constructor(
    { set }: UncertainProgramme,
    private readonly nominal: Evaluation,
  ) {
    this.list = [{ w: set.centre(), rows: [...nominal.constraints.keys()] }];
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
