import { selectionOf, type Selection } from '../../../src/model/selection';
import { doc } from '../../state/document.svelte';

export type Option =
  'nodeLabels' | 'memberLabels' | 'localAxes' | 'loads' | 'uncertainty' | 'supports' | 'grid';

/** What is drawn beside the structure, and what of it is hidden. None of this is saved or undone. */
class Display {
  nodeLabels = $state(false);
  memberLabels = $state(false);
  localAxes = $state(false);
  loads = $state(true);
  uncertainty = $state(true);
  supports = $state(true);
  grid = $state(true);

  hidden: Selection = $derived.by(() => {
    void doc.opened;
    return selectionOf({});
  });
  readonly isHiding = $derived(this.hidden.nodes.size + this.hidden.members.size > 0);

  showAll(): void {
    this.hidden = selectionOf({});
  }
}

export const display = new Display();
