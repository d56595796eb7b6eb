import type { Loading, Structure } from '../../../solver/mechanics/structure';
import type { Project } from '../../model/schema';
import { formatCount } from '../../model/units';
import { compileLoading } from '../../study/compile/loadings';
import { numberingOf } from '../../study/compile/numbering';
import { compileProperties } from '../../study/compile/properties';
import { compileStructure } from '../../study/compile/structure';

const NAMES_SHOWN = 3;

/** A project as the solver sees it, with nodes and members in the project's order. A missing area is NaN. */
export function exportedStructure(project: Project): { structure: Structure; loading(id: string): Loading } {
  const numbering = numberingOf(project);
  return {
    structure: compileStructure(project, numbering, compileProperties(project)),
    loading: (id) => compileLoading(project, id, numbering),
  };
}

/** `5 members ("a", "b", "c", ...)`, for a note. */
export function counted(ids: readonly string[], noun: string): string {
  const names = ids.slice(0, NAMES_SHOWN).map((id) => JSON.stringify(id));
  return `${formatCount(ids.length, noun)} (${[...names, ...(ids.length > NAMES_SHOWN ? ['...'] : [])].join(', ')})`;
}
