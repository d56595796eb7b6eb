import type { Box, Node } from '../schema';

/** The least box that holds one or more points. */
export function boxAround(points: readonly (readonly number[])[]): Box {
  const [min, max] = [[...points[0]], [...points[0]]];
  for (const at of points) {
    for (let axis = 0; axis < at.length; axis++) {
      if (at[axis] < min[axis]) min[axis] = at[axis];
      if (at[axis] > max[axis]) max[axis] = at[axis];
    }
  }
  return { min, max };
}

export function boundsOf(nodes: readonly Pick<Node, 'at'>[]): Box | undefined {
  return nodes.length > 0 ? boxAround(nodes.map(({ at }) => at)) : undefined;
}
