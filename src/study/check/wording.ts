import type { Shape } from '../../../solver/mechanics/model/shape';
import { FREEDOMS } from '../../model/schema/basics';
import { formatDigits } from '../../model/units';
import type { Ids } from '../compile';
import type { Use } from './limits';

const NODES_NAMED = 4;
/** Motions below this share of the largest are round-off, or too slight to name. */
const MOVING = 0.01;

export function percent(fraction: number): string {
  return `${formatDigits(100 * fraction, 2)}%`;
}

/** "by 3.1%", or "12 times over". */
export function excess(utilisation: number): string {
  if (!Number.isFinite(utilisation)) return 'without bound';
  if (utilisation > 100) return 'more than 100 times over';
  return utilisation < 2 ? `by ${percent(utilisation - 1)}` : `${formatDigits(utilisation, 2)} times over`;
}

/** ` in member "7" under "wind" (the worst of 3 members)`. */
export function where({ member, node, loading, exceeding }: Use, ids: Ids): string {
  return [
    member === undefined ? '' : ` in member "${ids.members[member]}"`,
    node === undefined ? '' : ` at node "${ids.nodes[node]}"`,
    loading === undefined ? '' : ` under "${ids.loadings[loading]}"`,
    exceeding > 1 ? ` (the worst of ${exceeding} ${member === undefined ? 'nodes' : 'members'})` : '',
  ].join('');
}

/** `Member "7" crosses a void (the first of 3).`, or nothing where there are no such places. */
export function sentence(noun: string, names: readonly string[], indices: number[], fault: string): string[] {
  if (indices.length === 0) return [];
  const others = indices.length > 1 ? ` (the first of ${indices.length})` : '';
  return [`${noun} "${names[indices[0]]}" ${fault}${others}.`];
}

/** Names what moves in a mechanism: `nodes "B" (x) and "C" (x, y) can move`. */
export function describeMotion({ nodes: motion, beams }: Shape, ids: Ids): string {
  const size = (node: number, first: number): number =>
    Math.hypot(...motion.subarray(6 * node + first, 6 * node + first + 3));
  const all = [...ids.nodes.keys()];
  const first = all.some((node) => size(node, 0) > MOVING) ? 0 : 3;
  const largest = all.reduce((most, node) => Math.max(most, size(node, first)), 0);
  if (largest === 0) return `member "${ids.members[[...beams.keys()][0]]}" can move between its releases`;
  const moving = all.filter((node) => size(node, first) > MOVING * largest);
  const names = moving
    .sort((a, b) => Math.round((size(b, first) - size(a, first)) / (MOVING * largest)))
    .slice(0, NODES_NAMED)
    .map((node) => {
      const isMoving = (_: string, axis: number): boolean =>
        Math.abs(motion[6 * node + first + axis]) > MOVING * size(node, first);
      return `"${ids.nodes[node]}" (${FREEDOMS.slice(first, first + 3)
        .filter(isMoving)
        .join(', ')})`;
    });
  if (moving.length > NODES_NAMED) names.push(`${moving.length - NODES_NAMED} more`);
  const list = new Intl.ListFormat('en-GB').format(names);
  return `${moving.length > 1 ? 'nodes' : 'node'} ${list} can ${first === 0 ? 'move' : 'turn'}`;
}
