import { boundsOf } from '../geometry/bounds';
import type { Project } from '../schema';
import { formatCount, formatDigits } from '../units';
import { subtract } from '../vector';

/** "12 × 2.5 m", in the file's own unit, so that a wrong one shows. */
export function sizeOf({ nodes, units }: Project): string {
  const { min = [], max = [] } = boundsOf(nodes) ?? {};
  return `${subtract(max, min)
    .map((side) => formatDigits(side))
    .join(' × ')} ${units.length}`;
}

export function contentsOf({ dimension, nodes, members, supports, loadCases }: Project): string {
  const loaded = loadCases.filter((loadCase) => Object.keys(loadCase).length > 1).length;
  return [
    `${dimension}D`,
    formatCount(nodes.length, 'node'),
    formatCount(members.length, 'member'),
    supports.length > 0 ? formatCount(supports.length, 'support') : 'no supports',
    loaded > 0 ? formatCount(loadCases.length, 'load case') : 'no loads',
  ].join(', ');
}
