import { MediaQuery } from 'svelte/reactivity';
import type { Preferences as Stored } from '../../src/host/api';
import type { Units } from '../../src/model/schema';
import type { UnitSystem } from '../../src/model/units';

const THEMES = ['light', 'dark'] as const;
const SYSTEMS = ['SI', 'US'] as const;

class Preferences {
  /** Undefined follows the system. */
  theme = $state<(typeof THEMES)[number]>();
  /** Undefined follows the file. */
  units = $state<UnitSystem>();
  /** Whether an analysis on show is kept up to date while a small model is edited. */
  autoAnalyse = $state(true);

  readonly #systemIsDark = new MediaQuery('prefers-color-scheme: dark');
  readonly dark = $derived(this.theme ? this.theme === 'dark' : this.#systemIsDark.current);

  get newFileUnits(): Units {
    return this.units === 'US' ? { length: 'ft', force: 'kip' } : { length: 'm', force: 'kN' };
  }

  get stored(): Stored {
    return { theme: this.theme ?? 'auto', units: this.units ?? 'auto', autoAnalyse: this.autoAnalyse };
  }

  restore(stored: Stored): void {
    this.theme = THEMES.find((theme) => theme === stored.theme);
    this.units = SYSTEMS.find((system) => system === stored.units);
    this.autoAnalyse = stored.autoAnalyse !== false;
  }
}

export const preferences = new Preferences();
