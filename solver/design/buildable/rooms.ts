import type { Support, Vector3 } from '../../mechanics/structure';
import { dot3, plus3 } from '../../mechanics/vector3';
import { boundsOf } from '../candidates/boxes';
import type { Box, Task } from '../task';

/** A line of supports is at least this many in a row: two pins side by side are two pins. */
const LEAST_RUN = 3;
/** Directions with whole components up to this find the corners of a hull, in 2D and in 3D. */
const REACH = { 2: 5, 3: 2 };
/** Keeps those directions off the normals of the usual faces, without favouring a side. */
const SKEW = [1, 1.003, 1.007];

export function holds({ min, max }: Box, at: Vector3, tolerance: number): boolean {
  return at.every((value, axis) => value >= min[axis] - tolerance && value <= max[axis] + tolerance);
}

/** The farthest points in many directions. Their hull lies within that of all the points. */
export function hullCorners(points: readonly Vector3[], dimension: 2 | 3): Vector3[] {
  const { min, max } = boundsOf(points);
  const sides = plus3(max, min, -1);
  const steps = (axis: number): number[] =>
    axis >= dimension || sides[axis] === 0
      ? [0]
      : Array.from(
          { length: 2 * REACH[dimension] + 1 },
          (_, k) => ((k - REACH[dimension]) * SKEW[axis]) / sides[axis],
        );
  const corners = new Set<Vector3>();
  for (const x of steps(0))
    for (const y of steps(1))
      for (const z of steps(2))
        corners.add(points.reduce((a, b) => (dot3(b, [x, y, z]) > dot3(a, [x, y, z]) ? b : a)));
  return [...corners];
}

const kindOf = ({ fixed, springs, normal }: Support): string => JSON.stringify([fixed, springs, normal]);

/** The line or face, along the axes, on which every node is supported as this one is. */
export function slideOf({ structure }: Task, support: Support, tolerance: number): Box | undefined {
  const { nodes, supports, dimension } = structure;
  const alike = new Set(
    supports.filter((other) => kindOf(other) === kindOf(support)).map(({ node }) => node),
  );
  if (alike.size < LEAST_RUN) return undefined;
  const at = nodes[support.node];
  const runs = [0, 1, 2].slice(0, dimension).flatMap((axis) => {
    const line = [...nodes.keys()]
      .filter((node) => at.every((value, k) => k === axis || Math.abs(nodes[node][k] - value) <= tolerance))
      .sort((a, b) => nodes[a][axis] - nodes[b][axis]);
    let first = line.indexOf(support.node);
    let last = first;
    while (alike.has(line[first - 1])) first--;
    while (alike.has(line[last + 1])) last++;
    return last - first + 1 >= LEAST_RUN ? [[nodes[line[first]], nodes[line[last]]]] : [];
  });
  if (runs.length === 0) return undefined;
  const face = boundsOf(runs.flat());
  const isWhole = nodes.every((point, node) => alike.has(node) || !holds(face, point, tolerance));
  return isWhole ? face : boundsOf(runs[0]);
}

/** A bar stays clear of a void while both its ends keep normal·x ≥ offset. */
interface Fence {
  normal: Vector3;
  offset: number;
}

/** Of the planes that part a bar from a box, the one that leaves the bar most room. */
export function fenceBetween(a: Vector3, b: Vector3, box: Box, dimension: number, tolerance: number): Fence {
  const chord = plus3(b, a, -1);
  const normals: Vector3[] = [
    [1, 0, 0],
    [0, 1, 0],
    [-chord[1], chord[0], 0],
  ];
  if (dimension === 3) normals.push([0, 0, 1], [-chord[2], 0, chord[0]], [0, -chord[2], chord[1]]);
  let best = { fence: { normal: normals[0], offset: -Infinity }, room: -Infinity };
  for (const direction of normals) {
    const length = Math.hypot(...direction);
    for (const factor of length > tolerance || length === 1 ? [1 / length, -1 / length] : []) {
      const normal = plus3([0, 0, 0], direction, factor);
      const offset = normal.reduce((sum, part, k) => sum + part * (part > 0 ? box.max[k] : box.min[k]), 0);
      const [near, far] = [dot3(normal, a) - offset, dot3(normal, b) - offset].sort((p, q) => p - q);
      const room = near < -tolerance ? near : near + 0.01 * far;
      if (room > best.room) best = { fence: { normal, offset }, room };
    }
  }
  return best.fence;
}
