import { fingerprint } from '../../src/model/results/fingerprint';
import type { LiveDesign } from '../../src/model/studies/progress';
import type { Project, SavedResult, Shape } from '../../src/model/schema';
import { doc } from './document.svelte';
import { workspace } from './workspace.svelte';

export function isStale(project: Project, saved: SavedResult): boolean {
  return saved.fingerprint !== fingerprint(project, saved.study);
}

/** The result on show. */
class Shown {
  #chosenId = $state<string>();
  /** A result that is not kept with the project, such as a point of a sweep, and the units that it is in. */
  #trial = $state.raw<{ saved: SavedResult; units: Project['units'] }>();
  #hidden = $state(false);

  /** The design of a running job, drawn in place of all else. */
  live = $state.raw<LiveDesign>();
  /** A motion of the model that nothing resists, animated while it is set. */
  mechanism = $state.raw<Shape>();

  /** The active study's result: the one that was asked for, or else its latest. It stays while hidden. */
  readonly current: SavedResult | undefined = $derived.by(() => {
    const trial = this.#trial?.units === doc.project.units ? [this.#trial.saved] : [];
    const ofStudy = ({ study }: SavedResult): boolean => study === workspace.studyId;
    const kept = doc.project.results.filter(ofStudy);
    return trial.find(ofStudy) ?? kept.find(({ id }) => id === this.#chosenId) ?? kept.at(-1);
  });

  readonly available = $derived(this.current !== undefined);
  readonly result = $derived(this.#hidden ? undefined : this.current?.result);
  /** The study as it was when it was solved. */
  readonly study = $derived(this.current?.asked);
  readonly stale = $derived(this.current !== undefined && isStale(doc.project, this.current));
  readonly isKept = $derived(this.current !== undefined && doc.project.results.includes(this.current));

  /** Shows a result, or with no argument the present one again. */
  show(saved?: SavedResult): void {
    this.#hidden = false;
    this.mechanism = undefined;
    if (saved) {
      workspace.studyId = saved.study;
      this.#chosenId = saved.id;
      this.#trial = doc.project.results.includes(saved) ? undefined : { saved, units: doc.project.units };
    }
  }

  /** Shows the model in place of the result. */
  hide(): void {
    this.#hidden = true;
  }

  reset(): void {
    this.#chosenId = this.#trial = this.live = this.mechanism = undefined;
    this.#hidden = false;
  }
}

export const shown = new Shown();
