import { doc } from '../state/document.svelte';
import { units } from '../state/units.svelte';
import { navigation } from '../viewport/state/navigation.svelte';
import { scene } from '../viewport/state/scene.svelte';
import type { Snaps } from './snapping';
import { automaticStep, type WorkPlane } from './work-plane';

/** Where a click in empty space lands, and what it snaps to. */
class Drafting {
  normal = $state(2);
  offset = $state(0);
  /** Undefined to follow the zoom. */
  step = $state<number>();
  snaps = $state<Snaps>({ grid: true, nodes: true, midpoints: true });
  /** Whether copies take the supports and loads of their originals. */
  carries = $state(false);

  readonly plane: WorkPlane = $derived({
    normal: this.normal,
    offset: this.offset,
    step: this.step ?? automaticStep(navigation.lens.pixel, 1 / units.toDisplay(1, 'length')),
  });

  reset(): void {
    this.step = undefined;
    this.face(2);
  }

  /** Lays the plane against the low side of the model. */
  face(normal: number): void {
    const { bounds } = scene.wholeModel;
    this.normal = normal;
    this.offset = bounds.isEmpty() || doc.project.dimension === 2 ? 0 : bounds.min.getComponent(normal);
  }
}

export const drafting = new Drafting();
