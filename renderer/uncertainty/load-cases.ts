import { casesOf } from '../../src/model/edits/cases';
import { freeId } from '../../src/model/edits/ids';
import type { NodalLoad, Project, WorstScenario } from '../../src/model/schema';
import { caseIdsOf } from '../../src/model/studies/study-cases';
import { LIMIT_WORDS } from '../../src/model/wording/study';

/** Below this share of the largest in its scenario, a force or a moment is round-off. */
const ROUND_OFF = 1e-9;

function withoutRoundOff(loads: readonly NodalLoad[]): NodalLoad[] {
  const partsOf = ({ force, moment = [] }: NodalLoad): number[] => [force, moment].flat();
  const most = loads.flatMap(partsOf).reduce((a, b) => Math.max(a, Math.abs(b)), 0);
  const clean = (value: number): number => (Math.abs(value) > ROUND_OFF * most ? value : 0);
  return loads
    .filter((load) => partsOf(load).some(clean))
    .map((load) => ({ ...load, force: load.force.map(clean) }));
}

function withScenario(project: Project, scenario: WorstScenario): Project {
  const { loadCases, combinations } = project;
  const place = scenario.member ?? scenario.node ?? LIMIT_WORDS[scenario.limit].toLowerCase();
  const id = freeId(`Worst for ${place}`, casesOf(project));
  const nodal = withoutRoundOff(scenario.loads ?? []);
  const combination = combinations.find((entry) => entry.id === scenario.case);
  if (!combination) {
    const nominal = loadCases.find((entry) => entry.id === scenario.case);
    const whole = { ...nominal, id, nodal: [...(nominal?.nodal ?? []), ...nodal] };
    return { ...project, loadCases: [...loadCases, whole] };
  }
  // One load case cannot hold a factor on self-weight, so a combination stays a combination.
  const extra = freeId(`Extra for ${place}`, casesOf(project));
  return {
    ...project,
    loadCases: [...loadCases, { id: extra, nodal }],
    combinations: [...combinations, { id, factors: { ...combination.factors, [extra]: 1 } }],
  };
}

/**
 * Each scenario as an ordinary case, with its nominal loads. Studies that took every case now name the ones they had:
 * they would otherwise put the uncertainty on top of its own worst cases.
 */
export function withScenarioCases(project: Project, scenarios: readonly WorstScenario[]): Project {
  const studies = project.studies.map((study) => ({ ...study, cases: caseIdsOf(project, study) }));
  return scenarios.reduce(withScenario, { ...project, studies });
}
