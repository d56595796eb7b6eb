import { CHECKS } from '../../src/model/checks';
import type { ModelCheck } from '../../src/model/checks/model-check';
import type { Project } from '../../src/model/schema';

/** What can be seen to be wrong without solving, errors first. */
export function modelChecks(project: Project): ModelCheck[] {
  return CHECKS.flatMap((check) => check(project));
}
