import { allNodes } from '../nodes';
import type { Node, Project, Vector } from '../schema';
import { distance } from '../vector';
import { boundsOf } from './bounds';

/** Points closer than this, relative to the size of the model, are one point. */
export const SAME_POINT = 1e-6;

export function toleranceOf(project: Project): number {
  const box = boundsOf(allNodes(project));
  return SAME_POINT * ((box && distance(box.min, box.max)) || 1);
}

const LEAST_BUCKET_BITS = 16;

/** Nodes in cubic cells, to find those near a place without looking at all. */
export class PointIndex {
  readonly #nodes: Node[] = [];
  /** Cells are hashed into buckets. Each bucket is a chain of places in `#nodes`, from its latest node back to −1. */
  readonly #latest: Int32Array;
  readonly #earlier: number[] = [];

  constructor(
    readonly tolerance: number,
    nodes: readonly Node[] = [],
    readonly cellSize = 32 * tolerance,
  ) {
    this.#latest = new Int32Array(2 ** Math.max(LEAST_BUCKET_BITS, Math.ceil(Math.log2(nodes.length)))).fill(
      -1,
    );
    for (const node of nodes) this.add(node);
  }

  #cell(coordinate = 0): number {
    // The odd offset keeps round coordinates off the walls between cells.
    return Math.floor(coordinate / this.cellSize + 0.382);
  }

  #firstCell(a = 0, b = 0): number {
    return this.#cell(Math.min(a, b) - this.tolerance);
  }

  #lastCell(a = 0, b = 0): number {
    return this.#cell(Math.max(a, b) + this.tolerance);
  }

  #bucket(i: number, j: number, k: number): number {
    const hash = Math.imul(i, 73856093) ^ Math.imul(j, 19349663) ^ Math.imul(k, 83492791);
    return (hash ^ (hash >>> 15)) & (this.#latest.length - 1);
  }

  add(node: Node): void {
    const bucket = this.#bucket(this.#cell(node.at[0]), this.#cell(node.at[1]), this.#cell(node.at[2]));
    this.#earlier.push(this.#latest[bucket]);
    this.#latest[bucket] = this.#nodes.push(node) - 1;
  }

  /** Visits the nodes within the tolerance of the box with these opposite corners, and some others. */
  around(a: Vector, b: Vector, visit: (node: Node) => void): void {
    const i = this.#firstCell(a[0], b[0]);
    const j = this.#firstCell(a[1], b[1]);
    const k = this.#firstCell(a[2], b[2]);
    const across = this.#lastCell(a[0], b[0]) - i;
    const deep = this.#lastCell(a[1], b[1]) - j;
    const tall = this.#lastCell(a[2], b[2]) - k;
    for (let x = 0; x <= across; x++) {
      for (let y = 0; y <= deep; y++) {
        for (let z = 0; z <= tall; z++) {
          for (let at = this.#latest[this.#bucket(i + x, j + y, k + z)]; at >= 0; at = this.#earlier[at])
            visit(this.#nodes[at]);
        }
      }
    }
  }

  /** The nearest node within the tolerance. */
  find(at: Vector): Node | undefined {
    let nearest: Node | undefined;
    let least = this.tolerance;
    this.around(at, at, (node) => {
      const gap = distance(node.at, at);
      if (gap < least) [nearest, least] = [node, gap];
    });
    return nearest;
  }
}
