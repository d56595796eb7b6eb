import type { Units } from '../../src/model/schema';
import {
  formatEditable,
  formatNumber,
  formatQuantity,
  parseQuantity,
  systemOf,
  toDisplay,
  unitSymbol,
  type Display,
  type Quantity,
} from '../../src/model/units';
import { doc } from './document.svelte';
import { preferences } from './preferences.svelte';

/** Turns values in the file's units into text in the display units, and back. */
export class DisplayUnits {
  readonly display: Display;

  constructor(fileUnits: () => Units) {
    const file = $derived(fileUnits());
    this.display = $derived({ file, system: preferences.units ?? systemOf(file) });
  }

  format(value: number, quantity: Quantity, digits?: number): string {
    return formatQuantity(value, quantity, this.display, digits);
  }

  number(value: number, quantity: Quantity, digits?: number): string {
    return formatNumber(value, quantity, this.display, digits);
  }

  editable(value: number, quantity: Quantity): string {
    return formatEditable(value, quantity, this.display);
  }

  symbol(quantity: Quantity): string {
    return unitSymbol(quantity, this.display);
  }

  toDisplay(value: number, quantity: Quantity): number {
    return toDisplay(value, quantity, this.display);
  }

  parse(text: string, quantity: Quantity): number {
    return parseQuantity(text, quantity, this.display);
  }
}

export const units = new DisplayUnits(() => doc.project.units);
