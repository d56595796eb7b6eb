import type { Structure } from '../../mechanics/structure';
import type { Indices } from '../../optimize/unconstrained/drivers/random-search';
import { savesMaterial } from '../costs';
import { areaOf } from '../variables';
import type { ListedDesigns } from './listed-designs';

const SCALINGS = [1, 1.01, 1.02, 1.05, 1.1, 1.2, 1.5, 2, 4];
/** An area within this share of a listed one is that one. */
const SAME = 1e-6;

/** The listed areas nearest to a structure's, or the next above or below. A member with no area takes the largest. */
export function rounded(
  designs: ListedDesigns,
  structure: Structure,
  way: 'nearest' | 'up' | 'down',
  factor = 1,
): Indices {
  return designs.choices.map((areas, variable) => {
    const area = factor * areaOf(designs.task, structure, variable);
    const above = areas.findIndex((listed) => listed >= area * (1 - SAME));
    if (above < 0) return areas.length - 1;
    // Rounding down never takes out a member: that might leave a mechanism.
    if (way === 'up' || !areas[above - 1] || areas[above] <= area * (1 + SAME)) return above;
    return way === 'down' || area - areas[above - 1] < areas[above] - area ? above - 1 : above;
  });
}

/** Rounds a continuous design: to the nearest, and towards safety by a growing margin until that is safe. */
export function roundings(designs: ListedDesigns, structure: Structure): Indices {
  const tried = [rounded(designs, structure, 'nearest')];
  const isUp = savesMaterial(designs.task);
  for (const factor of SCALINGS) {
    tried.push(rounded(designs, structure, isUp ? 'up' : 'down', isUp ? factor : 1 / factor));
    designs.cost(tried[tried.length - 1]);
    if (designs.best) break;
  }
  return tried.reduce((a, b) => (designs.cost(b) < designs.cost(a) ? b : a));
}
