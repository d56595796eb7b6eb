import type { Vector3 } from '../../mechanics/structure';
import type { Box } from '../task';

/** Whether the line from a to b enters the box by more than `margin`: it may touch or follow a face. */
export function crossesBox(a: Vector3, b: Vector3, box: Box, dimension: number, margin: number): boolean {
  let enters = 0;
  let leaves = 1;
  for (let axis = 0; axis < dimension; axis++) {
    const low = box.min[axis] + margin - a[axis];
    const high = box.max[axis] - margin - a[axis];
    const span = b[axis] - a[axis];
    if (span === 0) {
      if (low >= 0 || high <= 0) return false;
      continue;
    }
    enters = Math.max(enters, (span > 0 ? low : high) / span);
    leaves = Math.min(leaves, (span > 0 ? high : low) / span);
    if (enters >= leaves) return false;
  }
  return true;
}

export function boundsOf(nodes: readonly Vector3[]): Box {
  const extreme = (pick: (a: number, b: number) => number, axis: number): number =>
    nodes.reduce((found, at) => pick(found, at[axis]), nodes[0]?.[axis] ?? 0);
  return {
    min: [extreme(Math.min, 0), extreme(Math.min, 1), extreme(Math.min, 2)],
    max: [extreme(Math.max, 0), extreme(Math.max, 1), extreme(Math.max, 2)],
  };
}
