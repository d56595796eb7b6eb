import type { WorstCase } from '../../../solver/design/robust/worst-case';
import type { Scenario } from '../../../solver/design/sizing-problem/scenario';
import type { LimitKind } from '../../../solver/design/task';
import { vectorAt } from '../../../solver/mechanics/vector3';
import { InputError } from '../../model/input-error';
import type { Result, WorstScenario } from '../../model/schema';
import { FREEDOMS } from '../../model/schema/basics';
import { reportable } from '../check';
import { memberLimitsOf } from '../check/member-limits';
import type { Response } from '../check/response';
import { worstOfKind } from '../check/uncertain';
import { placeInStudy, type CompiledStudy } from '../compile';
import type { Naming } from './naming';

/** Past the worst of each limit, scenarios are listed until they hold this many numbers. */
const MOST_NUMBERS = 20_000;

function numbersIn({ loads = [], areas, modulus, positions }: Scenario): number {
  return 3 * loads.length + (areas?.length ?? 0) + (modulus?.length ?? 0) + (positions?.length ?? 0) + 5;
}

function named(worst: WorstCase, scenario: Scenario, naming: Naming, dimension: number): WorstScenario {
  const { ids } = naming;
  const { kind, utilisation, loading = -1, member = -1, node = -1, freedom } = worst;
  const { loads, areas, modulus, positions } = scenario;
  return {
    limit: kind,
    utilisation: reportable(Math.max(0, utilisation)),
    case: ids.loadings[loading],
    member: ids.members[member],
    node: ids.nodes[node],
    direction: freedom === undefined ? undefined : FREEDOMS[freedom],
    loads: loads?.map(({ node: at, force, moment }) => ({
      node: ids.nodes[at],
      force: naming.point(force),
      moment: moment.some(Boolean) ? (dimension === 2 ? moment[2] : [...moment]) : undefined,
    })),
    areas: areas && naming.byMember((index) => areas[index]),
    modulus: modulus && naming.byMember((index) => modulus[index]),
    positions: positions && naming.byNode((index) => naming.point(vectorAt(positions, 3 * index))),
  };
}

function worstByPlace(cases: readonly WorstCase[], place: 'member' | 'node'): Map<number, WorstCase> {
  const worst = new Map<number, WorstCase>();
  for (const each of cases) {
    const index = each[place];
    if (index !== undefined && !(each.utilisation <= (worst.get(index)?.utilisation ?? -Infinity)))
      worst.set(index, each);
  }
  return worst;
}

export function worstCaseResults(
  compiled: CompiledStudy,
  { worst, structure }: Response,
  naming: Naming,
): Result['worstCases'] {
  if (!worst || worst.drivesMechanism) return undefined;
  const { task, study, ids } = compiled;
  const hasMemberLimits = memberLimitsOf(task).length > 0;
  const isLimited = (kind: LimitKind): boolean => kind !== 'area' && Boolean(task.limits[kind]);
  const shown = worst.cases.filter(({ kind }) => isLimited(kind) || (kind === 'stress' && !hasMemberLimits));
  const byPlace = { member: worstByPlace(shown, 'member'), node: worstByPlace(shown, 'node') };
  const asked = (['member', 'node'] as const).map((place) => {
    const id = study.worstCaseOf?.[place];
    if (id === undefined) return undefined;
    const index = ids[`${place}s`].indexOf(id);
    if (index < 0)
      throw InputError.at(placeInStudy(compiled, 'worstCaseOf', place), `there is no ${place} "${id}"`);
    return byPlace[place].get(index);
  });
  const mostUsedFirst = (cases: (WorstCase | undefined)[]): WorstCase[] =>
    cases.filter((each) => each !== undefined).sort((a, b) => b.utilisation - a.utilisation);
  // Where compliance is the goal and has no limit, the design uses all of the compliance that it reports.
  const aim =
    task.goal === 'min-compliance' && !task.limits.compliance && worstOfKind(worst.cases, 'compliance');
  const kinds = [...new Set(shown.map(({ kind }) => kind))];
  const always = new Set([
    ...mostUsedFirst(asked),
    ...(aim ? [{ ...aim, utilisation: 1 }] : []),
    ...mostUsedFirst(kinds.filter(isLimited).map((kind) => worstOfKind(shown, kind))),
  ]);

  const scenarios: WorstScenario[] = [];
  let numbers = 0;
  for (const each of new Set([
    ...always,
    ...mostUsedFirst([...byPlace.member.values(), ...byPlace.node.values()]),
  ])) {
    if (numbers > MOST_NUMBERS && !always.has(each)) break;
    const scenario = each.scenario();
    numbers += numbersIn(scenario);
    scenarios.push(named(each, scenario, naming, structure.dimension));
  }
  const members = [...byPlace.member].map(([member, { kind, utilisation, loading = -1 }]) => [
    ids.members[member],
    { limit: kind, utilisation: reportable(Math.max(0, utilisation)), case: ids.loadings[loading] },
  ]);
  return {
    size: worst.size,
    scenarios,
    members: Object.fromEntries(members),
    sample: worst.sample.map(reportable),
    exhaustive: worst.isExhaustive,
  };
}
