import { LIMIT_WORDS } from '../../../solver/design/limit-words';
import { searchLoads } from '../../../solver/design/robust/loads/search';
import { ScenarioSpace } from '../../../solver/design/robust/tolerances/scenario-space';
import { fixedAt } from '../../../solver/design/robust/tolerances/worst-as-built';
import type { WorstCase, WorstCases } from '../../../solver/design/robust/worst-case';
import {
  asBuilt,
  loadingsOf,
  withScenarioLoads,
  type Scenario,
} from '../../../solver/design/sizing-problem/scenario';
import type { LimitKind, Task } from '../../../solver/design/task';
import { seededRandom } from '../../../solver/linalg/random';
import { Analysis } from '../../../solver/mechanics/statics/analysis';
import { exceeds } from '../../model/results/utilisation';
import { formatDigits } from '../../model/units';
import { elasticResponse } from './elastic';
import { responseUses, type Use } from './limits';
import type { Response } from './response';
import { searchTolerances } from './tolerances';

/** A sample has as many scenarios as fit this many analysed members, within the counts. */
const SAMPLE_WORK = 40_000;
const [FEWEST_SAMPLES, MOST_SAMPLES] = [20, 200];
/** In the work of a sample, what a beam and an eigenproblem count for. */
const [BEAM_WORK, EIGEN_WORK] = [4, 20];

export interface Uncertain extends WorstCases {
  /** The utilisation in random scenarios, each by an ordinary analysis. */
  sample: number[];
  /** Limits that an ordinary analysis found more used than the search did. */
  missed: LimitKind[];
}

function hasTolerances({ uncertainty: { areas, modulus, positions } }: Task): boolean {
  return Boolean(areas ?? modulus ?? positions);
}

function search(task: Task, analysis: Analysis, shouldStop: () => boolean): WorstCases | undefined {
  if (hasTolerances(task)) return searchTolerances(task, analysis, shouldStop);
  const { loads } = task.uncertainty;
  return loads && searchLoads(task, loads, analysis);
}

/** Draws scenarios uniformly, with the loads at the size that was searched. */
function drawing(task: Task, { structure }: Analysis, { size = 0 }: WorstCases): () => Scenario {
  const { loads } = task.uncertainty;
  const uncertainty = { ...task.uncertainty, loads: loads && { ...loads, size } };
  const space = new ScenarioSpace({ ...fixedAt(task, structure), uncertainty });
  const random = seededRandom(task.settings.seed);
  return () => space.scenarioAt(space.set.draw(random));
}

/** The study's limits in one scenario, by an ordinary analysis; stress, if it sets none on a response. */
export function usesIn(task: Task, drawn: Analysis, scenario: Scenario): Use[] {
  const { loadings, cases } = loadingsOf(task);
  const isUnloaded = cases.length > task.caseCount;
  // The empty loading comes last, and a task's own cases first.
  const ordered = isUnloaded ? [...loadings.slice(-1), ...loadings.slice(0, -1)] : loadings;
  const displacement = task.limits.displacement.map((limit) => ({
    ...limit,
    loadings: !isUnloaded
      ? limit.loadings
      : limit.loadings.length > 0
        ? limit.loadings.map((k) => k + 1)
        : [0],
  }));
  const certain: Task = {
    ...task,
    loadings: ordered.map((loading) => withScenarioLoads(loading, scenario)),
    caseCount: cases.length,
    limits: { ...task.limits, displacement, volume: undefined },
    uncertainty: {},
  };
  const structure = asBuilt(drawn.structure, scenario);
  if (structure === drawn.structure) certain.limits.frequency = undefined;
  const response = elasticResponse(
    certain,
    structure,
    structure === drawn.structure ? drawn : new Analysis(structure, drawn),
  );
  if (response.cases.length === 0 && ordered.length > 0) return [];
  const uses = responseUses(certain, response);
  return uses.length > 0
    ? uses
    : responseUses({ ...certain, limits: { ...certain.limits, stress: true } }, response);
}

function sampleCount(task: Task, { structure }: Analysis): number {
  const members = structure.members.reduce((sum, { type }) => sum + (type === 'beam' ? BEAM_WORK : 1), 0);
  const work = members * loadingsOf(task).loadings.length * (task.limits.stability ? EIGEN_WORK : 1);
  return Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, Math.floor(SAMPLE_WORK / work)));
}

/** The worst of one kind of limit. */
export function worstOfKind(cases: readonly WorstCase[], kind: LimitKind): WorstCase | undefined {
  let worst: WorstCase | undefined;
  for (const each of cases) {
    if (each.kind === kind && !(worst && each.utilisation <= worst.utilisation)) worst = each;
  }
  return worst;
}

/**
 * The response with its worst cases, where the study has uncertainty. The methods share the search's closed forms, so
 * the sample and the worst scenario of each limit are analysed in the ordinary way, and must not come out higher.
 */
export function withWorstCases(
  task: Task,
  response: Response,
  analysis: Analysis,
  shouldStop: () => boolean,
): Response {
  const found = response.mechanism?.drivenBy === undefined ? search(task, analysis, shouldStop) : undefined;
  if (!found) return response;
  if (found.drivesMechanism)
    return { ...response, compliance: Infinity, worst: { ...found, sample: [], missed: [] } };

  const worstByKind = new Map(
    [...new Set(found.cases.map(({ kind }) => kind))].map((kind) => [kind, worstOfKind(found.cases, kind)]),
  );
  const missed = new Set<LimitKind>();
  const analysed = (scenario: Scenario): number => {
    const uses = usesIn(task, analysis, scenario);
    for (const { limit, utilisation } of uses) {
      const claimed = worstByKind.get(limit)?.utilisation ?? Infinity;
      if (exceeds(utilisation / Math.max(claimed, 1))) missed.add(limit);
    }
    return Math.max(0, ...uses.map(({ utilisation }) => utilisation));
  };
  for (const [kind, worst] of worstByKind)
    if (worst && task.limits[kind as 'stress']) analysed(worst.scenario());
  const draw = drawing(task, analysis, found);
  const sample: number[] = [];
  for (let left = sampleCount(task, analysis); left > 0 && !shouldStop(); left--)
    sample.push(analysed(draw()));
  const compliance = (worstByKind.get('compliance')?.utilisation ?? NaN) * (task.limits.compliance ?? 1);
  return { ...response, compliance, worst: { ...found, sample, missed: [...missed] } };
}

/** No limit on a load's effect may pass without its worst case. */
export function uncertainViolations({ worst }: Response, uses: readonly Use[]): string[] {
  if (!worst) return [];
  if (worst.drivesMechanism)
    return [
      worst.isExhaustive === undefined
        ? 'An uncertain load drives a mechanism.'
        : 'Somewhere within its uncertainty the structure is a mechanism that its loads drive.',
    ];
  const covered = new Set(['volume', 'frequency', 'stress', ...worst.cases.map(({ kind }) => kind)]);
  return [
    ...uses
      .filter(({ limit }) => !covered.has(limit))
      .map(({ limit }) => `The ${LIMIT_WORDS[limit]} limit could not be checked under the uncertainty.`),
    ...worst.missed.map(
      (limit) => `The ${LIMIT_WORDS[limit]} limit is missed in a scenario worse than the search found.`,
    ),
  ];
}

/** Where a search stands in for an exact worst case, and no bound settles the matter. */
export function uncertainWarnings({ limits }: Task, { worst }: Response): string[] {
  const unproved = worst?.cases.filter(({ bound }) => bound !== undefined && exceeds(bound)) ?? [];
  if (worst?.isRough)
    return [
      'Stop cut short the search for the worst case within the tolerances: each limit that could be reached had one rough search. The true worst case, of the goal too, may be worse, and the figures of less used members are too low. Analyse the design for the full search.',
    ];
  if (worst?.isExhaustive === false && !worst.drivesMechanism)
    return [
      'The worst case within the tolerances was found by a search from many starts, which is not exhaustive.',
    ];
  return [...new Set(unproved.map(({ kind }) => kind))].map((kind) => {
    const bound = unproved.reduce((most, each) => Math.max(most, (each.kind === kind && each.bound) || 0), 0);
    const proof =
      kind === 'stability' && limits.stability && bound < Infinity
        ? `What is proved is a buckling factor of at least ${formatDigits(limits.stability / bound, 3)}.`
        : 'A worse one may exist.';
    return `The worst case of ${LIMIT_WORDS[kind]} was found by a search, and is not proved. ${proof}`;
  });
}
