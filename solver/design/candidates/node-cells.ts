import type { Vector3 } from '../../mechanics/structure';
import { distance } from '../../mechanics/vector3';
import type { Box } from '../task';
import { boundsOf } from './boxes';

/** The edge of a cube such that a box of these sides holds about `count` of them. Thin sides count as one. */
function cubeEdge(sides: readonly number[], count: number): number {
  const longestFirst = sides.toSorted((a, b) => b - a);
  let edge = 0;
  let measure = 1;
  longestFirst.forEach((side, axis) => {
    measure *= side;
    edge = Math.max(edge, (measure / count) ** (1 / (axis + 1)));
  });
  return edge || 1;
}

/** Nodes sorted into cubic cells of about one node each, to find those near a point or on a line. */
export class NodeCells {
  readonly bounds: Box;
  /** Points closer than this are one point. */
  readonly tolerance: number;
  readonly edge: number;
  private readonly counts: number[];
  private readonly strides: number[];
  /** A linked list of the nodes in each cell, ending in −1. */
  private readonly first: Int32Array;
  private readonly next: Int32Array;

  constructor(private readonly nodes: readonly Vector3[]) {
    const { min, max } = (this.bounds = boundsOf(nodes));
    const sides = max.map((high, axis) => high - min[axis]);
    const rounding = 16 * Number.EPSILON * Math.max(...min.map(Math.abs), ...max.map(Math.abs));
    this.tolerance = 1e-9 * distance(min, max) + rounding;
    this.edge = cubeEdge(sides, Math.max(nodes.length, 1));
    this.counts = sides.map((side) => Math.floor(side / this.edge) + 1);
    this.strides = [this.counts[1] * this.counts[2], this.counts[2], 1];
    this.first = new Int32Array(this.counts[0] * this.strides[0]).fill(-1);
    this.next = new Int32Array(nodes.length);
    nodes.forEach((at, node) => {
      const cell = at.reduce((sum, value, axis) => sum + this.cellAt(value, axis) * this.strides[axis], 0);
      this.next[node] = this.first[cell];
      this.first[cell] = node;
    });
  }

  /** The nodes within `reach` of a point. */
  near(at: Vector3, reach: number): number[] {
    const found: number[] = [];
    const limit = reach + this.tolerance;
    const [lowY, lowZ] = [this.cellAt(at[1] - limit, 1), this.cellAt(at[2] - limit, 2)];
    const [highY, highZ] = [this.cellAt(at[1] + limit, 1), this.cellAt(at[2] + limit, 2)];
    for (let x = this.cellAt(at[0] - limit, 0); x <= this.cellAt(at[0] + limit, 0); x++) {
      for (let y = lowY; y <= highY; y++) {
        for (let z = lowZ; z <= highZ; z++) {
          const cell = x * this.strides[0] + y * this.strides[1] + z;
          for (let node = this.first[cell]; node >= 0; node = this.next[node]) {
            if (distance(this.nodes[node], at) <= limit) found.push(node);
          }
        }
      }
    }
    return found;
  }

  /** Whether a node lies on the line between two points, and at neither of them. */
  hasNodeBetween(a: Vector3, b: Vector3): boolean {
    const { edge, tolerance, strides } = this;
    const span = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
    let u = Math.abs(span[1]) > Math.abs(span[0]) ? 1 : 0;
    if (Math.abs(span[2]) > Math.abs(span[u])) u = 2;
    const v = (u + 1) % 3;
    const w = (u + 2) % 3;
    const slopeV = span[v] / span[u];
    const slopeW = span[w] / span[u];
    const reachV = (Math.abs(slopeV) * edge) / 2 + 2 * tolerance;
    const reachW = (Math.abs(slopeW) * edge) / 2 + 2 * tolerance;
    const last = this.cellAt(Math.max(a[u], b[u]), u);
    // Slab by slab along the line's main axis, through the few cells that it meets in each.
    for (let slab = this.cellAt(Math.min(a[u], b[u]), u); slab <= last; slab++) {
      const along = this.bounds.min[u] + (slab + 0.5) * edge - a[u];
      const midV = a[v] + slopeV * along;
      const midW = a[w] + slopeW * along;
      for (let j = this.cellAt(midV - reachV, v); j <= this.cellAt(midV + reachV, v); j++) {
        for (let k = this.cellAt(midW - reachW, w); k <= this.cellAt(midW + reachW, w); k++) {
          const cell = slab * strides[u] + j * strides[v] + k * strides[w];
          for (let node = this.first[cell]; node >= 0; node = this.next[node]) {
            if (liesBetween(this.nodes[node], a, b, tolerance)) return true;
          }
        }
      }
    }
    return false;
  }

  private cellAt(value: number, axis: number): number {
    const cell = Math.floor((value - this.bounds.min[axis]) / this.edge);
    return Math.max(0, Math.min(this.counts[axis] - 1, cell));
  }
}

function liesBetween(point: Vector3, a: Vector3, b: Vector3, tolerance: number): boolean {
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const dz = b[2] - a[2];
  const px = point[0] - a[0];
  const py = point[1] - a[1];
  const pz = point[2] - a[2];
  const squared = dx * dx + dy * dy + dz * dz;
  const t = (px * dx + py * dy + pz * dz) / squared;
  if ((px - t * dx) ** 2 + (py - t * dy) ** 2 + (pz - t * dz) ** 2 > tolerance ** 2) return false;
  return Math.min(t, 1 - t) * Math.sqrt(squared) > tolerance;
}
