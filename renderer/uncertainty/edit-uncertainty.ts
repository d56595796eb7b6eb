import type { Uncertainty } from '../../src/model/schema';
import { doc } from '../state/document.svelte';
import { selection } from '../state/selection.svelte';
import { workspace } from '../state/workspace.svelte';
import { editStudy } from '../studies/edit-study';
import { largestLoad, roughly } from '../studies/first-values';
import { withNodeLoads, type NodeLoad } from '../../src/model/loads/node-loads';

export function changeUncertainty(changes: Uncertainty): void {
  editStudy('Change the uncertainty', (draft) => (draft.uncertainty = { ...draft.uncertainty, ...changes }));
}

export function firstForce(): number {
  return roughly(largestLoad(doc.project) / 10);
}

/** Changes the uncertain load of each selected node, or gives it one. With no `changes`, takes it away. */
export function loadSelectedNodes(changes: Partial<NodeLoad> | undefined): void {
  const { dimension } = doc.project;
  const [force, axes] = [firstForce(), [0, 1, 2].slice(0, dimension)];
  const loadOf = (present: NodeLoad | undefined): NodeLoad | undefined =>
    changes && { force: present?.force || force, axes: [...new Set(present?.axes ?? axes)], ...changes };
  changeUncertainty({
    loads: withNodeLoads(workspace.study?.uncertainty?.loads, selection.nodes, dimension, loadOf),
  });
}
