/** Linear programmes over the area bounds with one further row, which a greedy fill solves exactly. */
import { dot } from '../../linalg/vector';
import type { Space } from './space';

/** The largest Σ gain·area within a volume; −Infinity if the least areas exceed it. */
export function mostGain(
  space: Pick<Space, 'min' | 'max' | 'lengths'>,
  gains: Float64Array,
  volume = Infinity,
): number {
  const { min, max, lengths } = space;
  let total = dot(gains, min);
  let spare = volume * (1 + 1e-12) - dot(lengths, min);
  if (spare < 0) return -Infinity;
  for (const item of bestFirst(space, gains, lengths)) {
    const added = Math.min(max[item] - min[item], spare / lengths[item]);
    total += added * gains[item];
    spare -= added * lengths[item];
    if (!(spare > 0)) break;
  }
  return total;
}

/** The least Σ cost·area with Σ gain·area ≥ 0; Infinity if there is none. */
export function leastCost(space: Space, gains: Float64Array, costs: Float64Array): number {
  const { min, max } = space;
  let total = dot(costs, min);
  let needed = -dot(gains, min);
  for (const item of needed > 0 ? bestFirst(space, gains, costs) : []) {
    const room = max[item] - min[item];
    if (room * gains[item] >= needed) return total + (needed / gains[item]) * costs[item];
    total += room * costs[item];
    needed -= room * gains[item];
  }
  return needed > 0 ? Infinity : total;
}

/** The items that gain, by gain over cost, as far as the first that has no upper bound. */
function bestFirst(
  { min, max }: Pick<Space, 'min' | 'max'>,
  gains: Float64Array,
  costs: Float64Array,
): number[] {
  const ratio = (item: number): number => gains[item] / costs[item];
  let last = -1;
  let floor = 0;
  for (let item = 0; item < gains.length; item++) {
    if (max[item] === Infinity && ratio(item) > floor) [last, floor] = [item, ratio(item)];
  }
  const items: number[] = [];
  for (let item = 0; item < gains.length; item++)
    if (max[item] > min[item] && ratio(item) > floor) items.push(item);
  items.sort((a, b) => ratio(b) - ratio(a) || 0);
  return last < 0 ? items : [...items, last];
}
