import { distance } from '../candidates/node-cells';
import type { Bar, Ground } from './ground';
import type { FoldedBar, Unit } from './space';
import type { Symmetry } from './symmetry';

function unitOf(ground: Ground, symmetry: Symmetry, bars: readonly Bar[], min: number, max: number): Unit {
  const folded = bars.map(({ from, to, length, material, member }): FoldedBar => {
    const copies = symmetry.distinctOperations(from, to).length;
    return { from, to, length, material, member, copies };
  });
  const cost = folded.reduce(
    (sum, { copies, length, material }) => sum + copies * material.price * (length + ground.jointCost),
    0,
  );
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
  return unitOf(ground, symmetry, [{ from, to, length, material, member: -1 }], 0, maxArea);
}

export function isCandidate({ bars }: Unit): boolean {
  return bars[0].member < 0;
}

/** The orbit keys of the candidates among the units. */
export function candidateKeys(symmetry: Symmetry, units: readonly Unit[]): Set<number> {
  return new Set(units.filter(isCandidate).map(({ bars }) => symmetry.orbitKey(bars[0].from, bars[0].to)));
}
