import type { LimitKind, Task } from '../../../solver/design/task';
import { unlessUnconfirmed } from '../../../solver/mechanics/modes/eigenmodes';
import { volumeOf } from '../../../solver/mechanics/geometry';
import { exceeds } from '../../model/results/utilisation';
import { memberLimitsOf, memberUtilisations, type MemberLimitKind } from './member-limits';
import type { Response } from './response';

/** The ratio of a response to its limit at the worst place, and how many places pass 1. */
export interface Use {
  limit: LimitKind;
  utilisation: number;
  exceeding: number;
  loading?: number;
  member?: number;
  node?: number;
}

export type Reading = Omit<Use, 'limit' | 'exceeding'>;

export function worstOf(limit: LimitKind, readings: Iterable<Reading>): Use {
  let worst: Reading = { utilisation: 0 };
  const places = new Set<number | undefined>();
  for (const reading of readings) {
    if (exceeds(reading.utilisation)) places.add(reading.member ?? reading.node);
    if (reading.utilisation > worst.utilisation || Number.isNaN(reading.utilisation)) worst = reading;
  }
  return { limit, ...worst, exceeding: places.size };
}

export function ownCases({ caseCount }: Task): number[] {
  return Array.from({ length: caseCount }, (_, loading) => loading);
}

/** A limit at its worst over the study's uncertainty; undefined if there is none, or the search did not cover it. */
function uncertainUse(limit: LimitKind, { loadings }: Task, { worst }: Response): Use | undefined {
  const readings = worst?.cases
    .filter(({ kind }) => kind === limit)
    .map(({ utilisation, loading = Infinity, member, node }) => ({
      utilisation,
      loading: loading < loadings.length ? loading : undefined,
      member,
      node,
    }));
  return readings?.length ? worstOf(limit, readings) : undefined;
}

export function memberUse(kind: MemberLimitKind, task: Task, response: Response): Use {
  const { structure, cases } = response;
  // Only a reading that is the worst so far, or exceeds, can count.
  function* readings(): Generator<Reading> {
    let worst = 0;
    for (const loading of ownCases(task)) {
      const utilisations = memberUtilisations(kind, task, structure, cases[loading]);
      for (let member = 0; member < utilisations.length; member++) {
        const utilisation = utilisations[member];
        if (utilisation > worst) worst = utilisation;
        else if (!exceeds(utilisation)) continue;
        yield { utilisation, loading, member };
      }
    }
  }
  return uncertainUse(kind, task, response) ?? worstOf(kind, readings());
}

function* displacementReadings({ limits }: Task, { cases }: Response): Generator<Reading> {
  for (const { node, freedom, max, loadings } of limits.displacement) {
    for (const loading of loadings) {
      const displacement = cases[loading].displacements?.[6 * node + freedom] ?? NaN;
      yield { utilisation: Math.abs(displacement) / max, loading, node };
    }
  }
}

/** The smallest positive buckling factor of one loading; Infinity with nothing in compression. On a load path it is the critical factor. */
function bucklingFactor(response: Response, loading: number): number {
  const path = response.cases[loading]?.path;
  if (path) return path.critical ?? Infinity;
  return response.buckling(loading, 1)[0]?.value ?? Infinity;
}

/** Over the study's own cases. Undefined where it cannot be confirmed, which must not cost the rest of a result. */
export function leastBucklingFactor(
  task: Task,
  response: Response,
  areModesKnown = false,
): number | undefined {
  const worst = uncertainUse('stability', task, response);
  if (worst && task.limits.stability) return task.limits.stability / worst.utilisation;
  // The loading that does most work is the likeliest to govern, and then the others need only a count.
  const work = (loading: number): number => response.cases[loading]?.compliance ?? 0;
  const likeliestFirst = ownCases(task).sort((a, b) => work(b) - work(a));
  const isCheaper = !task.limits.stability && !areModesKnown;
  return unlessUnconfirmed(() =>
    likeliestFirst.reduce(
      (least, loading) =>
        isCheaper && response.isStableTo?.(loading, least)
          ? least
          : Math.min(least, bucklingFactor(response, loading)),
      Infinity,
    ),
  );
}

/** One entry for each limit that the study sets on a response. */
export function responseUses(task: Task, response: Response): Use[] {
  const { stability, displacement, volume, compliance, frequency } = task.limits;
  const overCases = (limit: LimitKind, ratio: (loading: number) => number): Use =>
    worstOf(
      limit,
      ownCases(task).map((loading) => ({ utilisation: ratio(loading), loading })),
    );
  const uses = memberLimitsOf(task).map((kind) => memberUse(kind, task, response));
  if (stability)
    uses.push(
      overCases(
        'stability',
        (loading) =>
          stability / (response.cases[loading].path?.stableTo ?? bucklingFactor(response, loading)),
      ),
    );
  if (displacement.length > 0) uses.push(worstOf('displacement', displacementReadings(task, response)));
  if (compliance) {
    uses.push(worstOf('compliance', [{ utilisation: response.compliance / compliance }]));
  }
  if (frequency) {
    uses.push(
      worstOf('frequency', [{ utilisation: frequency / (response.vibration(1)[0]?.value ?? Infinity) }]),
    );
  }
  if (volume) uses.push(worstOf('volume', [{ utilisation: volumeOf(response.structure) / volume }]));
  return uses.map((use) => uncertainUse(use.limit, task, response) ?? use);
}
