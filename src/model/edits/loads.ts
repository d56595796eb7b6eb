import { refuse } from '../input-error';
import { loadsOf, type Load, type LoadKind } from '../loads/kinds';
import type { DistributedLoad, Project, Settlement } from '../schema';
import { panelArea } from '../loads/share-area-load';
import { entryOf, rewriteOptional, type Rewrite } from './lists';
import { rewriteCases } from './references';
import { supportsByNode } from './supports';

export function withSpanEnd(
  { span = [0, 1] }: DistributedLoad,
  end: 0 | 1,
  at: number,
): Pick<DistributedLoad, 'span'> {
  const [start, finish] = span.with(end, at);
  return { span: start === 0 && finish === 1 ? undefined : [start, finish] };
}

/** Semicolons part the corners, because the ids of grid nodes hold commas. */
export function cornersText(corners: readonly string[]): string {
  return corners.join('; ');
}

export function cornersFrom(text: string): string[] {
  const corners = text
    .split(text.includes(';') ? ';' : /,?\s+/)
    .map((id) => id.trim())
    .filter(Boolean);
  if (corners.length < 3) refuse('Name three nodes or more, in order round the panel, such as N1; N2; N3');
  return corners;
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
