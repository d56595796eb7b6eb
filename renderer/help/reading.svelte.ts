import { PAGES } from './manual';
import type { Place } from './page';

/** `scroll` is how far down the reader was on leaving. It is not reactive. */
interface Visit extends Place {
  scroll?: number;
}

/** Where the reader is. It outlasts the dialog, so that one can try a step and come back to the same line. */
class Reading {
  query = $state('');
  #visits = $state.raw<readonly Visit[]>([{ path: PAGES[0].path }]);

  readonly visit = $derived(this.#visits[this.#visits.length - 1]);
  readonly page = $derived(PAGES.find(({ path }) => path === this.visit.path) ?? PAGES[0]);
  readonly canGoBack = $derived(this.#visits.length > 1);

  go(place: Place): void {
    this.#visits = [...this.#visits, { ...place }];
  }

  back(): void {
    this.#visits = this.#visits.slice(0, -1);
  }
}

export const reading = new Reading();
