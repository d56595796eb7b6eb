import type { Box, Project, Vector } from '../schema';

function edgesOf({ min, max }: Box): [Vector, Vector][] {
  const corner = (bits: number): Vector => min.map((low, axis) => (bits & (1 << axis) ? max[axis] : low));
  return Array.from({ length: 2 ** min.length }).flatMap((_, bits) =>
    min.flatMap((_low, axis): [Vector, Vector][] =>
      bits & (1 << axis) ? [] : [[corner(bits), corner(bits | (1 << axis))]],
    ),
  );
}

/** A void may reach far past the domain, and off the sheet. */
function clipped({ min, max }: Box, corners: readonly Vector[]): Box {
  return {
    min: min.map((low, axis) => Math.max(low, Math.min(max[axis], ...corners.map((at) => at[axis])))),
    max: max.map((high, axis) => Math.min(high, Math.max(min[axis], ...corners.map((at) => at[axis])))),
  };
}

/** The outlines of the grids, and of the voids as far as they lie in them. */
export function domainEdges({ grids, candidates }: Project): [Vector, Vector][] {
  const corners = grids.flatMap(edgesOf).flat();
  return [
    ...grids,
    ...(candidates?.voids ?? []).map((box) => (grids.length > 0 ? clipped(box, corners) : box)),
  ].flatMap(edgesOf);
}
