import type { Quantity } from '../../../src/model/units';
import type { Palette } from '../palette';
import type { Dimension } from '../space';

/** Words a value in the file's units, with its unit or without. */
export interface Wording {
  format(value: number, quantity: Quantity, digits?: number): string;
  number(value: number, quantity: Quantity, digits?: number): string;
}

/** What every part of a scene is drawn with. */
export interface Style {
  dimension: Dimension;
  palette: Palette;
  units: Wording;
}
