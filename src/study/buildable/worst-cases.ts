import { freeId } from '../../model/edits/ids';
import { patch } from '../../model/edits/lists';
import type { Project, Result, Study } from '../../model/schema';
import { caseIdsOf } from '../../model/studies/study-cases';
import type { Question } from './questions';

const MOST_AT_ONCE = 8;
/** A member that fails by its tolerances must grow at least this much. */
const GROWTH = 1.03;

/** The analysis of a design under the study's uncertainty, at the size of it that `reached` was found to take. */
export function worstCaseStudy(study: Study, reached: Result): Study {
  const { uncertainty, goal, limits } = study;
  const loads = uncertainty?.loads && {
    ...uncertainty.loads,
    ...(goal === 'max-robustness' && { size: reached.objective }),
  };
  return patch(study, {
    goal: 'analyse',
    limits: limits && patch(limits, { volume: undefined, area: undefined, order: undefined }),
    uncertainty: uncertainty && patch(uncertainty, { loads }),
    method: undefined,
    options: undefined,
    move: undefined,
    jointCost: undefined,
  });
}

/** Sections are chosen for given loads, so the worst uncertain ones in a result become cases of their own. */
export function withWorstLoads(
  { project, study }: Question,
  { worstCases }: Result,
  above: number,
): Question {
  const worst = (worstCases?.scenarios ?? [])
    .filter(({ loads, utilisation }) => loads?.length && utilisation > above)
    .sort((a, b) => b.utilisation - a.utilisation);
  const distinct = new Map(
    worst.map((scenario) => [JSON.stringify([scenario.case, scenario.loads]), scenario]),
  );
  const [loadCases, combinations] = [[...project.loadCases], [...project.combinations]];
  const cases = [...caseIdsOf(project, study)];
  for (const { case: nominal, loads } of [...distinct.values()].slice(0, MOST_AT_ONCE)) {
    const stray = freeId('uncertain load', [...loadCases, ...combinations]);
    loadCases.push({ id: stray, nodal: loads });
    const own =
      combinations.find(({ id }) => id === nominal)?.factors ??
      (nominal === undefined ? {} : { [nominal]: 1 });
    const id = freeId('worst case', [...loadCases, ...combinations]);
    combinations.push({ id, factors: { ...own, [stray]: 1 } });
    cases.push(id);
  }
  const studies = project.studies.map((other) => ({ ...other, cases: caseIdsOf(project, other) }));
  return { project: { ...project, loadCases, combinations, studies }, study: { ...study, cases } };
}

/** No case stands for a tolerance, so the members that fail under one are made to grow. */
export function withFailingMembersGrown(
  project: Project,
  { worstCases, members: sized, check }: Result,
): Project {
  const uses = new Map(Object.entries(worstCases?.members ?? {}));
  const isLocal = [...uses.values()].some(({ utilisation }) => utilisation > 1);
  const members = project.members.map((member) => {
    const utilisation = isLocal ? (uses.get(member.id)?.utilisation ?? 0) : check.utilisation;
    if (utilisation <= 1) return member;
    return { ...member, minArea: sized[member.id].area * Math.max(GROWTH, Math.sqrt(utilisation)) };
  });
  return { ...project, members };
}
