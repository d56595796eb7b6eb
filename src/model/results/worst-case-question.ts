import { patch } from '../edits/lists';
import { projectFromResult } from './project-from-result';
import type { Project, Result, Study } from '../schema';

/**
 * A study whose result lists first the worst case of one member or node of a design. A large result cannot hold them
 * all, as each has a number for every pattern of load and every tolerance.
 */
export function worstCaseQuestion(
  project: Project,
  study: Study,
  result: Result,
  place: NonNullable<Study['worstCaseOf']>,
): { project: Project; studyId: string } {
  const { id, cases, massMatrix, limits, uncertainty, options } = study;
  const question: Study = {
    id,
    goal: 'analyse',
    cases,
    massMatrix,
    limits: limits && patch(limits, { area: undefined, order: undefined, volume: undefined }),
    uncertainty: uncertainty?.loads
      ? { ...uncertainty, loads: { ...uncertainty.loads, size: result.worstCases?.size } }
      : uncertainty,
    worstCaseOf: place,
    options: options?.seed === undefined ? undefined : { seed: options.seed },
  };
  return {
    project: projectFromResult({ ...project, studies: [question], results: [] }, result),
    studyId: id,
  };
}
