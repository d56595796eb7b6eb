import type { Wording } from '../../../src/model/units';
import type { Palette } from '../palette';
import type { Dimension } from '../space';

/** What every part of a scene is drawn with. */
export interface Style {
  dimension: Dimension;
  palette: Palette;
  units: Wording;
}
