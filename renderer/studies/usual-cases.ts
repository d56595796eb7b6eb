import type { Project } from '../../src/model/schema';
import { caseIdsOf } from '../../src/model/studies/study-cases';

/** What a study that names no cases is solved for. */
export function usualCases(project: Project): { label: string; ids: string[] } {
  const label = project.combinations.length > 0 ? 'Every combination' : 'Every load case';
  return { label, ids: caseIdsOf(project, undefined) };
}
