import { allNodes } from '../../model/nodes';
import type { Project } from '../../model/schema';

/** The solver's index of each id, in a project whose references are known to hold. */
export interface Numbering {
  node(id: string): number;
  member(id: string): number;
}

function indexer(entries: readonly { id: string }[]): (id: string) => number {
  let indices: Map<string, number> | undefined;
  return (id) => {
    indices ??= new Map(entries.map((entry, index) => [entry.id, index]));
    const index = indices.get(id);
    if (index === undefined) throw new Error(`"${id}" was not numbered`);
    return index;
  };
}

export function numberingOf(project: Project): Numbering {
  return { node: indexer(allNodes(project)), member: indexer(project.members) };
}
