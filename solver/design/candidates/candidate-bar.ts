import type { Member } from '../../mechanics/structure';
import type { Candidates } from '../task';

export type Pair = readonly [number, number];

export function candidateBar({ material, section }: Candidates, [from, to]: Pair, area: number): Member {
  return { from, to, type: 'bar', material, section, area, bucklingFactor: 1 };
}
