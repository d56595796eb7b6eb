import type { LoadCase, Project, Settlement } from '../schema';
import { panelArea } from '../share-area-load';
import { entryOf, refuse, rewriteOptional, type Rewrite } from './lists';
import { rewriteCases } from './references';
import { supportsByNode } from './supports';

export const LOAD_KINDS = ['nodal', 'distributed', 'point', 'area', 'settlements', 'temperature'] as const;
export type LoadKind = (typeof LOAD_KINDS)[number];
export type Load<Kind extends LoadKind = LoadKind> = NonNullable<LoadCase[Kind]>[number];

export function loadsOf<Kind extends LoadKind>(loadCase: LoadCase, kind: Kind): Load<Kind>[] {
  return loadCase[kind] ?? [];
}

/** Returns a test that throws for a load that the project cannot carry. */
export function loadCheck(project: Project): (load: Load) => void {
  const supports = supportsByNode(project);
  const checkSettlement = ({ node, displacement }: Settlement): void => {
    const fixed: readonly string[] = supports.get(node)?.fix ?? [];
    const free = Object.entries(displacement).find(([freedom, value]) => value && !fixed.includes(freedom));
    if (free) refuse(`Node "${node}" cannot settle in ${free[0]}: no support fixes it there`);
  };
  return (load) => {
    if ('displacement' in load) checkSettlement(load);
    if ('corners' in load) panelArea(project, load);
    if ('span' in load && load.span && load.span[0] >= load.span[1])
      refuse('A line load must end after it starts');
  };
}

export function addLoads<Kind extends LoadKind>(
  project: Project,
  caseId: string,
  kind: Kind,
  loads: Load<Kind>[],
): Project {
  const target = entryOf(project.loadCases, caseId, 'load case');
  if (loads.length === 0) return project;
  loads.forEach(loadCheck(project));
  return rewriteCases(project, (loadCase) =>
    loadCase === target ? { [kind]: loadsOf(target, kind).concat(loads) } : {},
  );
}

export function changeLoads<Kind extends LoadKind>(
  project: Project,
  caseId: string,
  kind: Kind,
  change: Rewrite<Load<Kind>>,
): Project {
  const target = entryOf(project.loadCases, caseId, 'load case');
  const check = loadCheck(project);
  const loads = rewriteOptional<Load<Kind>>(target[kind], (load, index) => {
    const next = change(load, index);
    if (next && next !== load) for (const made of Array.isArray(next) ? next : [next]) check(made);
    return next;
  });
  return rewriteCases(project, (loadCase) => (loadCase === target ? { [kind]: loads } : {}));
}
