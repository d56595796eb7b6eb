import { distance } from '../../../mechanics/vector3';
import type { Bar, Ground } from './ground';
import type { FoldedBar, Unit } from './space';
import type { Symmetry } from './symmetry';

function costOf({ jointCost }: Ground, { copies, length, material }: FoldedBar): number {
  return copies * material.price * (length + jointCost);
}

function unitOf(ground: Ground, symmetry: Symmetry, bars: readonly Bar[], min: number, max: number): Unit {
  const folded = bars.map(({ from, to, length, material, member }): FoldedBar => {
    const copies = symmetry.distinctOperations(from, to).length;
    return { from, to, length, material, member, copies };
  });
  const cost = folded.reduce((sum, bar) => sum + costOf(ground, bar), 0);
  return { bars: folded, min, max, cost };
}

/** The project's own members: a unit for each group and its mirror images. */
export function listedUnits(ground: Ground, symmetry: Symmetry): Unit[] {
  const mirrored = symmetry.images.length > 1;
  const seen = new Set<number>();
  const isNew = ({ from, to }: Bar): boolean => {
    const key = symmetry.orbitKey(from, to);
    return !mirrored || (!seen.has(key) && Boolean(seen.add(key)));
  };
  return ground.listed
    .map(({ bars, min, max }) => unitOf(ground, symmetry, bars.filter(isNew), min, max))
    .filter(({ bars }) => bars.length > 0);
}

export function candidateUnit(ground: Ground, symmetry: Symmetry, from: number, to: number): Unit {
  if (!ground.candidates) throw new Error('This problem has no candidates.');
  const { material, maxArea } = ground.candidates;
  const length = distance(ground.nodes[from], ground.nodes[to]);
  const copies = symmetry.distinctOperations(from, to).length;
  const bar = { from, to, length, material, member: -1, copies };
  return { bars: [bar], min: 0, max: maxArea, cost: costOf(ground, bar) };
}

export function isCandidate({ bars }: Unit): boolean {
  return bars[0].member < 0;
}

/** The orbit keys of the candidates among the units. */
export function candidateKeys(symmetry: Symmetry, units: readonly Unit[]): Set<number> {
  const keys = new Set<number>();
  for (const unit of units)
    if (isCandidate(unit)) keys.add(symmetry.orbitKey(unit.bars[0].from, unit.bars[0].to));
  return keys;
}
