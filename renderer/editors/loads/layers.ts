import { loadsOf, targetOf, type Load, type LoadKind } from '../../../src/model/loads/kinds';
import type { LoadCase } from '../../../src/model/schema';
import type { Selection } from '../../../src/model/selection';

/** Loads of one kind that are edited together, by their places in the load case's list. */
export interface Layer {
  kind: LoadKind;
  /** Counts from 0 among the layers of its kind. */
  rank: number;
  loads: Map<number, Load>;
}

/**
 * The first load on each selected node or member makes one layer, the second another, and so on. An area load whose
 * corners are all selected is a layer of its own.
 */
export function layersOf(loadCase: LoadCase, kind: LoadKind, selection: Selection): Layer[] {
  const layers: Layer[] = [];
  const counts = new Map<string, number>();
  const { nodes: pickedNodes, members: pickedMembers } = selection;
  loadsOf(loadCase, kind).forEach((load, index) => {
    const { nodes = [], members = [] } = targetOf(load);
    if (!nodes.every((id) => pickedNodes.has(id)) || !members.every((id) => pickedMembers.has(id))) return;
    const target = kind === 'area' ? '' : (nodes[0] ?? members[0]);
    const rank = counts.get(target) ?? 0;
    counts.set(target, rank + 1);
    (layers[rank] ??= { kind, rank, loads: new Map() }).loads.set(index, load);
  });
  return layers;
}
