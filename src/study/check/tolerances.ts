import { Influence } from '../../../solver/design/robust/loads/influence';
import { placesOf, robustnessOf } from '../../../solver/design/robust/loads/search';
import { isWorstAtCorner, worstCorners } from '../../../solver/design/robust/tolerances/corners';
import { ScenarioSpace } from '../../../solver/design/robust/tolerances/scenario-space';
import {
  fixedAt,
  type Haste,
  worstAsBuilt,
  type Suspect,
} from '../../../solver/design/robust/tolerances/worst-as-built';
import type { Where, WorstCase, WorstCases } from '../../../solver/design/robust/worst-case';
import {
  asBuilt,
  loadingsOf,
  withScenarioLoads,
  type Scenario,
} from '../../../solver/design/sizing-problem/scenario';
import type { LimitKind, Task } from '../../../solver/design/task';
import { Analysis } from '../../../solver/mechanics/statics/analysis';
import { bucklingModes } from '../../../solver/mechanics/modes/buckling';
import { vibrationModes } from '../../../solver/mechanics/modes/vibration';
import { caseResponse } from './elastic';
import { memberLimitsOf, memberUtilisations } from './member-limits';

type Reading = Where & { utilisation: number };
type Suspected = Scenario & Pick<Suspect, 'hasEigenvalues'>;

/** Searches for the largest size of the loads, each at the size that the last one gave. */
const MOST_SIZES = 4;
/** A goal that is itself a worst case has no reserve to cover a rough search. */
const GOAL_LIMITS: Partial<Record<Task['goal'], LimitKind>> = {
  'max-frequency': 'frequency',
  'min-compliance': 'compliance',
};

/** Every limit at every place in one scenario, by an ordinary analysis of the structure as built. */
function* readingsIn(task: Task, drawn: Analysis, scenario: Suspected): Generator<Reading> {
  const { limits, caseCount } = task;
  const { loadings, cases } = loadingsOf(task);
  const structure = asBuilt(drawn.structure, scenario);
  const analysis = new Analysis(structure, drawn);
  const statics = loadings.map((loading) => analysis.solve(withScenarioLoads(loading, scenario)));
  for (const loading of cases) {
    for (const kind of memberLimitsOf(task)) {
      const utilisations = memberUtilisations(kind, task, structure, caseResponse(statics[loading]));
      for (const [member, utilisation] of utilisations.entries())
        if (structure.members[member].area > 0) yield { kind, loading, member, utilisation };
    }
    yield {
      kind: 'compliance',
      loading,
      utilisation: statics[loading].compliance / (limits.compliance ?? 1),
    };
    if (limits.stability && scenario.hasEigenvalues) {
      const factor = bucklingModes(analysis, statics[loading], 1)[0]?.value ?? Infinity;
      yield { kind: 'stability', loading, utilisation: limits.stability / factor };
    }
  }
  for (const { node, freedom, max, loadings: own } of limits.displacement) {
    for (const loading of own.length === 0 && caseCount === 0 ? cases : own) {
      const utilisation = Math.abs(statics[loading].displacements[6 * node + freedom]) / max;
      yield { kind: 'displacement', loading, node, freedom, utilisation };
    }
  }
  if (limits.frequency && scenario.hasEigenvalues) {
    const frequency = vibrationModes(analysis, task.massMatrix, 1)[0]?.value ?? Infinity;
    yield { kind: 'frequency', utilisation: limits.frequency / frequency };
  }
}

/** The task for one design, with the responses that a result reports though the study may not limit them. */
function watching(task: Task, { structure }: Analysis): Task {
  const fixed = fixedAt(task, structure);
  const frequency = task.limits.frequency ?? (task.goal === 'max-frequency' ? 1 : undefined);
  return { ...fixed, limits: { ...fixed.limits, stress: true, memberBuckling: true, frequency } };
}

/** Where to look: every corner if that is known to be enough, and otherwise the tops of the check's own climbs. */
function suspectsOf(
  task: Task,
  analysis: Analysis,
  haste: Haste,
): { scenarios?: Suspected[]; isExhaustive: boolean } {
  const space = new ScenarioSpace(task);
  const { loadings, cases } = loadingsOf(task);
  // Any unit will do for an unlimited compliance or frequency, but the climbs expect values near 1.
  const nominal = Math.max(0, ...cases.map((k) => analysis.solve(loadings[k]).compliance));
  const limits = { ...task.limits, compliance: task.limits.compliance ?? (nominal || 1) };
  limits.frequency &&= vibrationModes(analysis, task.massMatrix, 1)[0]?.value || limits.frequency;
  const steered = { ...task, limits };
  const corners = isWorstAtCorner(task, space)
    ? worstCorners(steered, space, analysis.structure, haste.isHurried)
    : undefined;
  const points = corners?.map(({ w }) => ({ w, hasEigenvalues: false })) ?? worstAsBuilt(steered, haste);
  const centre = { w: space.set.centre(), hasEigenvalues: true };
  return {
    scenarios:
      points &&
      [...points, centre].map(({ w, hasEigenvalues }) => ({ ...space.scenarioAt(w), hasEigenvalues })),
    isExhaustive: corners?.every(({ isExact }) => isExact) ?? false,
  };
}

/** The largest size of the loads that each of the worst structures as built can take, sought again at that size. */
function robustnessAsBuilt(
  task: Task,
  analysis: Analysis,
  first: readonly Scenario[],
  isHurried: () => boolean,
): number | undefined {
  const { loads } = task.uncertainty;
  const places = placesOf(task, analysis.structure);
  if (!loads || places.length === 0 || task.limits.code) return undefined;
  let [size, scenarios] = [Infinity, first];
  for (let round = 1; ; round++) {
    const before = size;
    for (const scenario of scenarios) {
      if (isHurried()) return undefined;
      const built = new Analysis(asBuilt(analysis.structure, scenario), analysis);
      const statics = loadingsOf(task).loadings.map((loading) => built.solve(loading));
      size = Math.min(size, robustnessOf({ statics, influence: new Influence(built, loads) }, places));
    }
    if (round === MOST_SIZES || size === 0 || !(size < before * (1 - 1e-6))) return size;
    const resized = {
      ...fixedAt(task, analysis.structure),
      uncertainty: { ...task.uncertainty, loads: { ...loads, size } },
    };
    scenarios = suspectsOf(resized, analysis, { isHurried }).scenarios ?? [];
  }
}

/** The worst case of every limit over the tolerances and any uncertain loads, whatever a method assumed. */
export function searchTolerances(task: Task, analysis: Analysis, shouldStop: () => boolean): WorstCases {
  let isRough = false;
  const isHurried = (): boolean => (isRough ||= shouldStop());
  const watched = watching(task, analysis);
  const { loads } = task.uncertainty;
  const isDriven = loads && loads.size > 0 && new Influence(analysis, loads).drivesMechanism;
  const { scenarios, isExhaustive } = suspectsOf(watched, analysis, {
    isHurried,
    spared: GOAL_LIMITS[task.goal],
  });
  if (isDriven || !scenarios) return { cases: [], size: loads?.size, drivesMechanism: true, isExhaustive };

  const worst = new Map<string, WorstCase>();
  for (const scenario of scenarios) {
    for (const reading of readingsIn(watched, analysis, scenario)) {
      const { kind, loading, member, node, freedom, utilisation } = reading;
      const place = `${kind} ${loading} ${member ?? node} ${freedom}`;
      if (!(utilisation <= (worst.get(place)?.utilisation ?? NaN)))
        worst.set(place, { ...reading, scenario: () => scenario });
    }
  }
  const robustness =
    task.goal === 'analyse' ? robustnessAsBuilt(task, analysis, scenarios, isHurried) : undefined;
  return { cases: [...worst.values()], size: loads?.size, robustness, isExhaustive, isRough };
}
