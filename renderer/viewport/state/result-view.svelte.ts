import { prefersReducedMotion } from 'svelte/motion';
import { doc } from '../../state/document.svelte';
import { shown } from '../../state/shown.svelte';
import { resolveView, viewsOf, type View } from '../results/views';

/** How the result on show is looked at. A wish that this result cannot meet is kept for the next. */
class ResultView {
  readonly #result = $derived(shown.current?.result);
  readonly #isUncertain = $derived(this.#result?.worstCases !== undefined);
  /** A result under uncertainty opens on its worst case, whatever was looked at before. */
  #wanted: Partial<View> = $derived.by(() => {
    void [doc.opened, this.#isUncertain];
    return {};
  });
  scenario: View['scenario'] = $derived.by(() => void this.#result);

  readonly offered = $derived(shown.current ? viewsOf(shown.current.result) : []);
  readonly view = $derived(
    shown.result && resolveView(shown.result, { ...this.#wanted, scenario: this.scenario }),
  );
  readonly #kind = $derived(this.view?.kind);

  /** Multiplies the size at which a deformation or a diagram is drawn. */
  exaggeration = $derived.by(() => {
    void this.#kind;
    return 1;
  });
  playing = $derived(!prefersReducedMotion.current);
  /** Whether members carry their values. Undefined leaves it to how many they are. */
  values: boolean | undefined = $derived.by(() => void doc.opened);

  show(wanted: Partial<View>): void {
    this.#wanted = { ...this.#wanted, ...wanted };
    shown.show();
  }
}

export const resultView = new ResultView();
