import type { Result } from '../../../src/model/schema';
import type { Quantity } from '../../../src/model/units';
import type { Colour } from '../palette';
import type { Drawing } from '../render/drawing';
import type { Skeleton } from '../scene/skeleton';
import type { Style } from '../scene/style';
import type { ColourScale } from './colour-scale';
import type { View } from './views';

export interface Legend {
  title: string;
  /** Of the scale and of the values written on the structure. */
  quantity?: Quantity;
  scale?: ColourScale;
  swatches?: { colour: Colour; label: string }[];
  notes?: string[];
}

/** What a view of a result is drawn from. */
export interface Subject extends Style {
  result: Result;
  skeleton: Skeleton;
  view: View;
  /** Multiplies the size at which a deformation or a diagram is drawn. */
  exaggeration: number;
}

export interface Painting {
  structure: Drawing;
  legend: Legend;
  washes?: Drawing;
  /** In place of the loads. */
  forces?: Drawing;
  /** On top of all else, the loads included. */
  overlay?: Drawing;
  /** Where the structure is drawn, if not where it stands. */
  displaced?: Skeleton;
  animated?: boolean;
}
