import type { Problem } from '../input-error';
import type { Project } from '../schema';
import { checkIntegrity } from './integrity';
import { collectProblems } from './place';
import { checkSense } from './sense';

export function integrityProblems(project: Project): Problem[] {
  return collectProblems(project, (report) => checkIntegrity(project, report));
}

/** All that keeps a project of the right shape from being solved, whatever the study. */
export function validateProject(project: Project): Problem[] {
  const broken = integrityProblems(project);
  return broken.length > 0 ? broken : collectProblems(project, (report) => checkSense(project, report));
}
