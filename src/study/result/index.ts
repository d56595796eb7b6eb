import type { Design, Outcome } from '../../../solver/design/outcome';
import type { Task } from '../../../solver/design/task';
import { memberLength, nodesReached, volumeOf, weightOf } from '../../../solver/mechanics/geometry';
import type { Result } from '../../model/schema';
import { checkDesign, failedCheck, type Verdict } from '../check';
import { codeCheckOf } from '../check/code-check';
import { whyUnbounded } from '../check/unbounded';
import { worstOfKind } from '../check/uncertain';
import type { CompiledStudy } from '../compile';
import { materialsOf } from '../compile/requirements';
import { finite } from '../watch';
import { caseResult } from './cases';
import { evidentGoverning } from './governing';
import { marginResults } from './margins';
import { modeResults } from './modes';
import { extendIds, Naming } from './naming';
import { standingOf, standingWithoutDesign } from './standing';
import { worstCaseResults } from './worst-cases';

/** The part of a result that does not depend on how the design was found. */
type Findings = Omit<Result, 'method' | 'minimizer' | 'iterations' | 'seconds' | 'history' | 'conflict'>;

/** The goal's value, from the check's figures and not the optimiser's. */
function objectiveOf({ goal, jointCost, limits }: Task, { response, collapse }: Verdict): number | undefined {
  const { structure } = response;
  if (goal === 'min-volume' || goal === 'min-weight') {
    return structure.members.reduce((sum, member) => {
      const price = goal === 'min-weight' ? member.material.unitWeight : 1;
      return sum + price * (memberLength(structure, member) + jointCost) * member.area;
    }, 0);
  }
  if (collapse) return undefined;
  if (goal === 'max-robustness') return response.worst?.robustness;
  if (goal === 'max-frequency') {
    // Under tolerances it is the lowest that they allow, of which a worst case holds the limit's multiple.
    const worst = worstOfKind(response.worst?.cases ?? [], 'frequency');
    return worst ? (limits.frequency ?? 1) / worst.utilisation : response.vibration(1)[0]?.value;
  }
  return goal === 'min-compliance' ? response.compliance : undefined;
}

function geometryOf(
  { structure }: Design,
  outcome: Outcome,
  evident: Outcome['governing'],
  naming: Naming,
): Pick<Result, 'nodes' | 'members'> {
  const nodes = nodesReached(structure, structure.members);
  return {
    nodes: naming.byNode((node) => ({ at: naming.point(structure.nodes[node]) }), nodes),
    members: naming.byMember((member) => {
      const { from, to, area, section } = structure.members[member];
      return {
        from: naming.ids.nodes[from],
        to: naming.ids.nodes[to],
        area,
        ...(section.shape === 'hollow' && { section: section.name, catalogue: section.catalogue }),
        governing: outcome.governing?.[member] ?? evident?.[member],
      };
    }),
  };
}

function withoutDesign(task: Task, standing: Pick<Result, 'status' | 'failure' | 'message'>): Findings {
  return { ...standing, nodes: {}, members: {}, cases: {}, check: failedCheck(task, standing.message) };
}

export function findingsOf(
  asked: CompiledStudy,
  outcome: Outcome,
  shouldStop?: () => boolean,
  onlyAsJson = false,
): Findings {
  const { design } = outcome;
  const { task } = asked;
  if (!design) return withoutDesign(task, standingWithoutDesign(outcome));
  const { structure } = design;
  const compiled = { ...asked, ids: extendIds(asked.ids, structure) };
  const naming = new Naming(structure, compiled.ids);
  const verdict = checkDesign(compiled, design, shouldStop);
  const endless = whyUnbounded(compiled, design, verdict);
  if (endless) return withoutDesign(task, { status: 'failed', failure: 'unbounded', message: endless });
  const { response, collapse } = verdict;
  const objective = finite(objectiveOf(task, verdict));
  const isWeighed = materialsOf(asked).every(({ unitWeight }) => unitWeight !== undefined);
  const cases = collapse ? [] : response.cases;
  return {
    ...standingOf(task, outcome, verdict, objective),
    objective,
    volume: volumeOf(structure),
    weight: isWeighed ? weightOf(structure) : undefined,
    compliance: finite(response.compliance),
    robustness: finite(response.worst?.robustness),
    stability: finite(verdict.stability),
    ...(collapse ? {} : modeResults(compiled, response, naming)),
    ...geometryOf(
      design,
      outcome,
      outcome.governing?.every(Boolean) && outcome.governing.length === structure.members.length
        ? []
        : evidentGoverning(task, response),
      naming,
    ),
    cases: Object.fromEntries(
      cases.map((each, loading) => [
        compiled.ids.loadings[loading],
        caseResult(task, structure, each, naming, onlyAsJson),
      ]),
    ),
    mechanism: response.mechanism && naming.shape(response.mechanism.shape),
    worstCases: collapse ? undefined : worstCaseResults(compiled, response, naming),
    margins: marginResults(outcome, compiled.ids),
    curvatureBound: outcome.curvatureBound,
    check: verdict.check,
    codeCheck: cases.length > 0 ? codeCheckOf(compiled, response) : undefined,
  };
}
