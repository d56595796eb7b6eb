import type { Task } from '../task';
import { CandidateSet } from './candidates/candidate-set';

/** Bars in the last working set for each node. A fine plane grid has more directions worth having. */
const barsPerNode = (nodes: number, dimension: number): number =>
  dimension === 2 ? Math.max(10, 0.3 * Math.sqrt(nodes)) : 15;
/** What a bar takes in each case beside the factors, and how many dense matrices a block of S keeps alive. */
const BYTES_PER_FORCE = 2500;
const MATRICES_PER_BLOCK = 25;

export interface LayoutSize {
  candidates: { count: number; exact: boolean };
  bytes: number;
  /** For one iteration. */
  flops: number;
}

/** A rough guess from the counts alone, which allows nothing for symmetry. */
export function layoutSize({ structure, candidates, caseCount, limits }: Task): LayoutSize {
  const { nodes, members, dimension } = structure;
  const counted = candidates ? new CandidateSet(structure, candidates).count() : { count: 0, exact: true };
  const bars = members.length + Math.min(counted.count, barsPerNode(nodes.length, dimension) * nodes.length);
  const freedoms = dimension * nodes.length;
  const equations = caseCount * freedoms;
  const plain = bars * caseCount * (BYTES_PER_FORCE + 8 * caseCount * (2 * dimension) ** 2);
  if (limits.stability === undefined) {
    // Long bars fill the factor: its widest front is taken as a few times that of a mesh.
    const mesh = caseCount * dimension * nodes.length ** (1 - 1 / dimension);
    const front = Math.min(equations, (candidates ? 10 : 2) * mesh);
    return {
      candidates: counted,
      bytes: plain + 8 * (4 * front ** 2 + equations * front * 0.3),
      flops: 2 * front ** 3,
    };
  }
  const dense =
    bars ** 2 + bars * equations + equations ** 2 + MATRICES_PER_BLOCK * caseCount * freedoms ** 2;
  const flops = bars ** 3 / 3 + bars ** 2 * equations + 15 * caseCount * freedoms ** 3;
  return { candidates: counted, bytes: plain + 8 * dense, flops };
}
