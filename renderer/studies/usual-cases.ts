import type { Project } from '../../src/model/schema';

/** What a study that names no cases is solved for. */
export function usualCases({ loadCases, combinations }: Project): { label: string; ids: string[] } {
  return combinations.length > 0
    ? { label: 'Every combination', ids: combinations.map(({ id }) => id) }
    : { label: 'Every load case', ids: loadCases.map(({ id }) => id) };
}
