import type { Combination, LoadCase, Project } from '../schema';
import { freeId, numbering } from './ids';
import { entryOf, patch, rewrite } from './lists';
import { followCases, replacing, rewriteCases } from './references';

/** Load cases and combinations share one set of names. */
export function casesOf({ loadCases, combinations }: Project): { id: string }[] {
  return [...loadCases, ...combinations];
}

/** An empty load case, or a copy of one. */
export function addLoadCase(project: Project, like?: LoadCase): { project: Project; id: string } {
  const id = like ? freeId(like.id, casesOf(project)) : numbering('Load ', casesOf(project))();
  return { project: { ...project, loadCases: [...project.loadCases, { ...like, id }] }, id };
}

export function changeLoadCase(
  project: Project,
  id: string,
  changes: Pick<LoadCase, 'selfWeight' | 'lumped'>,
): Project {
  return rewriteCases(project, (loadCase) => (loadCase.id === id ? changes : {}));
}

/** A combination of every load case with a factor of 1, or a copy of another. */
export function addCombination(project: Project, like?: Combination): { project: Project; id: string } {
  const id = like ? freeId(like.id, casesOf(project)) : numbering('Combination ', casesOf(project))();
  const factors = like?.factors ?? Object.fromEntries(project.loadCases.map((loadCase) => [loadCase.id, 1]));
  return { project: { ...project, combinations: [...project.combinations, { id, factors }] }, id };
}

/** With no factor, the load case is left out of the combination. */
export function setFactor(project: Project, id: string, caseId: string, factor: number | undefined): Project {
  entryOf(project.loadCases, caseId, 'load case');
  const combinations = rewrite(project.combinations, (combination) =>
    combination.id === id
      ? patch(combination, { factors: patch(combination.factors, { [caseId]: factor }) })
      : combination,
  );
  return patch(project, { combinations });
}

/** Renames a load case or a combination everywhere, or removes it if there is no new name. */
export function replaceCase(project: Project, id: string, name: string | undefined): Project {
  const follow = replacing(id, name);
  const renamed = <Case extends { id: string }>(entry: Case): Case | undefined => {
    if (entry.id !== id) return entry;
    return name === undefined ? undefined : { ...entry, id: name };
  };
  const combinations = rewrite(project.combinations, (combination) => {
    if (!Object.hasOwn(combination.factors, id)) return renamed(combination);
    const factors = Object.entries(combination.factors).map(([key, factor]) => [follow(key), factor]);
    return { ...combination, factors: Object.fromEntries(factors.filter(([key]) => key !== undefined)) };
  });
  return followCases(
    patch(project, { loadCases: rewrite(project.loadCases, renamed), combinations }),
    follow,
  );
}

export function removeCase(project: Project, id: string): Project {
  return replaceCase(project, id, undefined);
}
