import { seededRandom } from '../../linalg/random';
import type { Freedom, Structure, Vector3 } from '../../mechanics/structure';
import { distance } from '../../mechanics/vector3';
import type { Candidates } from '../task';
import { crossesBox } from './boxes';
import { crossesLatticePoint, latticeSteps } from './lattice';
import { NodeCells } from './node-cells';

export type CandidateRules = Pick<Candidates, 'maxLength' | 'overlaps' | 'voids'>;

/** Up to this many pairs are counted one by one; of more, this many are sampled. */
const COUNTED_PAIRS = 120_000;

/** One number for a pair of nodes, whichever comes first. */
export function pairKey(from: number, to: number, nodeCount: number): number {
  return Math.min(from, to) * nodeCount + Math.max(from, to);
}

/**
 * The bars that a study may add, worked out on demand: memory grows with the nodes, never with the pairs.
 * Left out are bars that are too long, cross a void, pass through a node (unless `overlaps`), double a member
 * or join two fully fixed nodes.
 */
export class CandidateSet {
  readonly cells: NodeCells;
  /** The nodes in order along the longest side of the model. */
  readonly order: Int32Array;
  /** The node at place p of `order` can reach no place from `reachEnd[p]` on. */
  readonly reachEnd: Int32Array;
  readonly nodes: readonly Vector3[];
  private readonly dimension: number;
  private readonly fixed: Uint8Array;
  private readonly joined: Set<number>;
  private readonly lattice: Int32Array | undefined;

  constructor(
    { nodes, members, supports, dimension }: Structure,
    readonly rules: CandidateRules,
  ) {
    this.nodes = nodes;
    this.dimension = dimension;
    this.cells = new NodeCells(nodes);
    this.lattice = rules.overlaps ? undefined : latticeSteps(nodes, this.cells.tolerance);
    this.joined = new Set(members.map(({ from, to }) => pairKey(from, to, nodes.length)));
    this.fixed = new Uint8Array(nodes.length);
    const translations: Freedom[] = dimension === 2 ? [0, 1] : [0, 1, 2];
    for (const { node, fixed } of supports) {
      if (translations.every((freedom) => fixed.includes(freedom))) this.fixed[node] = 1;
    }

    const { min, max } = this.cells.bounds;
    const sides = max.map((high, axis) => high - min[axis]);
    const axis = sides.indexOf(Math.max(...sides));
    this.order = Int32Array.from(nodes.keys()).sort((a, b) => nodes[a][axis] - nodes[b][axis] || a - b);
    let end = 0;
    this.reachEnd = this.order.map((node) => {
      const limit = nodes[node][axis] + rules.maxLength + this.cells.tolerance;
      while (end < nodes.length && nodes[this.order[end]][axis] <= limit) end++;
      return end;
    });
  }

  key(from: number, to: number): number {
    return pairKey(from, to, this.nodes.length);
  }

  has(from: number, to: number): boolean {
    const { maxLength, overlaps, voids } = this.rules;
    const { tolerance } = this.cells;
    const a = this.nodes[from];
    const b = this.nodes[to];
    const length = distance(a, b);
    if (length <= tolerance || length > maxLength + tolerance) return false;
    if (this.fixed[from] && this.fixed[to]) return false;
    if (this.joined.size > 0 && this.joined.has(this.key(from, to))) return false;
    for (const box of voids) if (crossesBox(a, b, box, this.dimension, tolerance)) return false;
    if (overlaps || (this.lattice && !crossesLatticePoint(this.lattice, from, to))) return true;
    return !this.cells.hasNodeBetween(a, b);
  }

  /** Visits each candidate once, with `from` < `to`. */
  forEach(visit: (from: number, to: number) => void): void {
    const { order, reachEnd } = this;
    for (let p = 0; p < order.length; p++) {
      for (let q = p + 1; q < reachEnd[p]; q++) {
        const from = Math.min(order[p], order[q]);
        const to = Math.max(order[p], order[q]);
        if (this.has(from, to)) visit(from, to);
      }
    }
  }

  /** Quick at any size: exact for a few hundred nodes, else sampled, to about 1 %. */
  count(): { count: number; exact: boolean } {
    const { order, reachEnd } = this;
    const pairs = reachEnd.reduce((sum, end, p) => sum + end - p - 1, 0);
    let found = 0;
    if (pairs <= COUNTED_PAIRS) {
      this.forEach(() => found++);
      return { count: found, exact: true };
    }
    // One pair at random from each of COUNTED_PAIRS equal runs of the pairs.
    const random = seededRandom(1);
    const run = pairs / COUNTED_PAIRS;
    let p = 0;
    let before = 0;
    for (let sample = 0; sample < COUNTED_PAIRS; sample++) {
      const pair = Math.min(pairs - 1, Math.floor((sample + random()) * run));
      while (pair >= before + reachEnd[p] - p - 1) before += reachEnd[p] - ++p;
      if (this.has(order[p], order[p + 1 + pair - before])) found++;
    }
    return { count: Math.round(found * run), exact: false };
  }
}
