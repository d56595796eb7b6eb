import type { Project, Study } from '../schema';

/** The study's own cases. Where it names none: the combinations if there are any, or else the load cases. */
export function caseIdsOf({ loadCases, combinations }: Project, study: Study | undefined): string[] {
  return study?.cases ?? (combinations.length > 0 ? combinations : loadCases).map(({ id }) => id);
}
