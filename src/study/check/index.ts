import { LIMIT_WORDS } from '../../../solver/design/limit-words';
import type { Design } from '../../../solver/design/outcome';
import { hasCompliance, hasFrequency, hasLocalLimits } from '../../../solver/design/sizing/scope';
import type { Task } from '../../../solver/design/task';
import { Analysis } from '../../../solver/mechanics/statics/analysis';
import { unlessUnconfirmed } from '../../../solver/mechanics/modes/eigenmodes';
import { exceeds } from '../../model/results/utilisation';
import type { Check, LimitCheck } from '../../model/schema';
import { formatDigits } from '../../model/units';
import type { CompiledStudy, Ids } from '../compile';
import { blindSpotWarnings } from './blind-spots';
import { codeWarnings } from './code-warnings';
import { deformedResponse } from './deformed';
import { designSpaceViolations } from './design-space';
import { elasticResponse } from './elastic';
import { leastBucklingFactor, ownCases, responseUses, type Use } from './limits';
import { criticalWarnings, pathWarnings, whyUnfinished } from './path-warnings';
import { plasticResponse } from './plastic';
import { isUnbalanced, type Response } from './response';
import { uncertainViolations, uncertainWarnings, withWorstCases } from './uncertain';
import { elasticComparison, unaskedWarnings } from './warnings';
import { describeMotion, excess, where } from './wording';

/** A result holds no Infinity, since JSON has none. */
const MOST_UTILISATION = 1e9;
/** Members × cases up to which global buckling is checked unasked. A beam is subdivided, and counts for more. */
const UNASKED_BUCKLING_WORK = 50_000;
const BEAM_WORK = 20;

export interface Verdict {
  response: Response;
  check: Check;
  /** Set where the structure cannot stand: there are then no forces to report. */
  collapse?: string;
  stability?: number;
  /** Set where the structure snaps through or buckles on the way to its load. */
  critical?: string;
}

export function reportable(utilisation: number): number {
  return utilisation < MOST_UTILISATION ? utilisation : MOST_UTILISATION;
}

export function failedCheck({ theory }: Task, violation: string): Check {
  return {
    ok: false,
    utilisation: MOST_UTILISATION,
    violations: [violation],
    warnings: [],
    theory,
    limits: [],
  };
}

function respond(task: Task, design: Design, shouldStop: () => boolean): Response {
  const analysis = new Analysis(design.structure);
  if (task.theory === 'plastic') return plasticResponse(task, design, analysis);
  if (task.theory === 'large-displacement') return deformedResponse(task, design, analysis);
  return withWorstCases(task, elasticResponse(task, design.structure, analysis), analysis, shouldStop);
}

function collapseOf({ task, ids }: CompiledStudy, { mechanism, unfinished }: Response): string | undefined {
  if (unfinished) return whyUnfinished(unfinished.path, ids.loadings[unfinished.loading]);
  if (!mechanism) return undefined;
  const motion = describeMotion(mechanism.shape, ids);
  if (mechanism.drivenBy !== undefined) {
    return `The structure is a mechanism under "${ids.loadings[mechanism.drivenBy]}": ${motion}.`;
  }
  return task.goal === 'analyse' ? `The structure is a mechanism: ${motion}.` : undefined;
}

function isStabilityWanted({ task, study }: CompiledStudy, { structure }: Response): boolean {
  if (task.theory === 'large-displacement') return true;
  const work = structure.members.reduce((sum, { type }) => sum + (type === 'beam' ? BEAM_WORK : 1), 0);
  return (
    Boolean(task.limits.stability || study.modes?.buckling) || work * task.caseCount <= UNASKED_BUCKLING_WORK
  );
}

/** Before any limit asks for the first mode alone, so that each eigenproblem is solved once. */
function findAskedModes({ task, study: { modes } }: CompiledStudy, response: Response): void {
  unlessUnconfirmed(() => {
    if (modes?.vibration) response.vibration(modes.vibration);
    if (modes?.buckling) for (const loading of ownCases(task)) response.buckling(loading, modes.buckling);
  });
}

function balanceViolations({ cases }: Response, ids: Ids): string[] {
  return cases.flatMap((response, loading) =>
    isUnbalanced(response)
      ? `Forces and loads fail to balance under "${ids.loadings[loading]}", by ${formatDigits(response.imbalance, 2)} of the load: these figures cannot be trusted.`
      : [],
  );
}

function limitCheck({ limit, utilisation, loading, member, node }: Use, ids: Ids): LimitCheck {
  const name = (names: readonly string[], index?: number): string | undefined =>
    index === undefined ? undefined : names[index];
  return {
    limit,
    utilisation: reportable(utilisation),
    case: name(ids.loadings, loading),
    member: name(ids.members, member),
    node: name(ids.nodes, node),
  };
}

/** Whether a design study turns on frequency alone, so that no method has reason to carry its loads. */
function ignoresLoads({ task, study }: CompiledStudy): boolean {
  return (
    hasFrequency(task) &&
    task.goal !== 'analyse' &&
    !study.modes?.buckling &&
    !hasLocalLimits(task) &&
    !hasCompliance(task) &&
    !task.limits.stability
  );
}

function unloaded(compiled: CompiledStudy, design: Design, collapse: string): Verdict {
  const uncertainty = { ...compiled.task.uncertainty, loads: undefined };
  const verdict = checkDesign(
    { ...compiled, task: { ...compiled.task, loadings: [], caseCount: 0, uncertainty } },
    design,
  );
  verdict.check.warnings.unshift(
    `${collapse} The study sets no limit under load, so the design need not carry any.`,
  );
  return verdict;
}

/**
 * Analyses a design afresh, and holds it against every limit of the study. `compiled.ids` names all its members.
 * `shouldStop` only shortens the searches for worst cases: every limit is still checked.
 */
export function checkDesign(
  compiled: CompiledStudy,
  design: Design,
  shouldStop = (): boolean => false,
): Verdict {
  const { task, ids } = compiled;
  const response = respond(task, design, shouldStop);
  const collapse = collapseOf(compiled, response);
  const driven = collapse ?? (response.worst?.drivesMechanism && uncertainViolations(response, [])[0]);
  if (driven && (task.loadings.length > 0 || task.uncertainty.loads) && ignoresLoads(compiled))
    return unloaded(compiled, design, driven);
  if (collapse) return { response, collapse, check: failedCheck(task, collapse) };

  findAskedModes(compiled, response);
  const uses = responseUses(task, response);
  const violations = [
    ...balanceViolations(response, ids),
    ...uses
      .filter(({ utilisation }) => exceeds(utilisation))
      .sort((a, b) => reportable(b.utilisation) - reportable(a.utilisation))
      .map(
        (use) =>
          `The ${LIMIT_WORDS[use.limit]} limit is missed ${excess(use.utilisation)}${where(use, ids)}.`,
      ),
    ...uncertainViolations(response, uses),
    ...designSpaceViolations(task, design.structure, ids),
  ];
  const stability = isStabilityWanted(compiled, response)
    ? leastBucklingFactor(task, response, Boolean(compiled.study.modes?.buckling))
    : undefined;
  const { elastic, warnings } = elasticComparison(compiled, response);
  const critical = criticalWarnings(response, ids);
  warnings.push(...critical, ...pathWarnings(compiled, response));
  warnings.push(...unaskedWarnings(compiled, response, critical.length > 0 ? undefined : stability));
  warnings.push(...codeWarnings(compiled, response, stability));
  warnings.push(...blindSpotWarnings(compiled, response), ...uncertainWarnings(task, response));
  if (stability === undefined) {
    warnings.push(
      isStabilityWanted(compiled, response)
        ? 'Global buckling was not checked: the lowest mode could not be confirmed.'
        : 'Global buckling was not checked, as the model is large. Ask for a buckling mode to check it.',
    );
  }
  const limits = uses.map((use) => limitCheck(use, ids));
  const utilisation = Math.max(0, ...limits.map((entry) => entry.utilisation));
  return {
    response,
    stability,
    critical: critical[0],
    check: {
      ok: violations.length === 0,
      utilisation,
      violations,
      warnings,
      theory: task.theory,
      limits,
      elastic,
    },
  };
}
