import { allNodes } from './nodes';
import type { Box, Node, Project, Vector } from './schema';
import { distance } from './vector';

/** Points closer than this, relative to the size of the model, are one point. */
const SAME_POINT = 1e-6;

export function boundsOf(nodes: readonly Node[]): Box | undefined {
  if (nodes.length === 0) return undefined;
  const [min, max] = [[...nodes[0].at], [...nodes[0].at]];
  for (const { at } of nodes) {
    for (let axis = 0; axis < at.length; axis++) {
      if (at[axis] < min[axis]) min[axis] = at[axis];
      if (at[axis] > max[axis]) max[axis] = at[axis];
    }
  }
  return { min, max };
}

export function toleranceOf(project: Project): number {
  const box = boundsOf(allNodes(project));
  return SAME_POINT * ((box && distance(box.min, box.max)) || 1);
}

function keyOf(i: number, j: number, k: number): number {
  return (Math.imul(i, 73856093) ^ Math.imul(j, 19349663) ^ Math.imul(k, 83492791)) & 0x3fffffff;
}

/** Nodes in cubic cells, to find those near a place without looking at all. */
export class PointIndex {
  readonly #cells = new Map<number, Node[]>();

  constructor(
    readonly tolerance: number,
    nodes: readonly Node[] = [],
    readonly cellSize = 32 * tolerance,
  ) {
    for (const node of nodes) this.add(node);
  }

  #cell(coordinate = 0): number {
    // The odd offset keeps round coordinates off the walls between cells.
    return Math.floor(coordinate / this.cellSize + 0.382);
  }

  add(node: Node): void {
    const key = keyOf(this.#cell(node.at[0]), this.#cell(node.at[1]), this.#cell(node.at[2]));
    const cell = this.#cells.get(key);
    if (cell) cell.push(node);
    else this.#cells.set(key, [node]);
  }

  /** Visits the nodes within the tolerance of the box with these opposite corners, and some others. */
  around(a: Vector, b: Vector, visit: (node: Node) => void): void {
    const low = (axis: number): number => this.#cell(Math.min(a[axis] ?? 0, b[axis] ?? 0) - this.tolerance);
    const high = (axis: number): number => this.#cell(Math.max(a[axis] ?? 0, b[axis] ?? 0) + this.tolerance);
    const [i, j, k] = [low(0), low(1), low(2)];
    const [across, deep, tall] = [high(0) - i, high(1) - j, high(2) - k];
    for (let x = 0; x <= across; x++) {
      for (let y = 0; y <= deep; y++) {
        for (let z = 0; z <= tall; z++) this.#cells.get(keyOf(i + x, j + y, k + z))?.forEach(visit);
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
