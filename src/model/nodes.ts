import type { Box, Grid, Node, Project, Vector } from './schema';

type NodeSource = Pick<Project, 'nodes' | 'grids' | 'candidates'>;

/** A node on a void's face must not be lost to rounding. */
const VOID_TOLERANCE = 1e-9;

export function gridNodeId(gridId: string, index: readonly number[]): string {
  return `${gridId}:${index.join(',')}`;
}

export function gridNodeCount({ divisions }: Grid): number {
  return divisions.reduce((count, steps) => count * (steps + 1), 1);
}

export function gridPosition({ min, max, divisions }: Grid, index: readonly number[]): Vector {
  return index.map((step, axis) =>
    step === 0 ? min[axis] : min[axis] + ((max[axis] - min[axis]) * step) / divisions[axis],
  );
}

/** The grid and the place in it that an id names, whether or not a void has taken that node. */
export function gridPlaceOf(grids: readonly Grid[], id: string): { grid: Grid; index: number[] } | undefined {
  const colon = id.lastIndexOf(':');
  const grid = colon < 0 ? undefined : grids.find((candidate) => candidate.id === id.slice(0, colon));
  if (!grid) return undefined;
  const index = id
    .slice(colon + 1)
    .split(',')
    .map(Number);
  const fits =
    index.length === grid.divisions.length &&
    index.every((step, axis) => Number.isInteger(step) && step >= 0 && step <= grid.divisions[axis]);
  return fits && gridNodeId(grid.id, index) === id ? { grid, index } : undefined;
}

export function isInsideVoid(at: Vector, voids: readonly Box[]): boolean {
  return voids.some(({ min, max }) =>
    at.every((value, axis) => {
      const margin = VOID_TOLERANCE * (max[axis] - min[axis]);
      return value > min[axis] + margin && value < max[axis] - margin;
    }),
  );
}

export function gridNodes(grid: Grid, voids: readonly Box[] = []): Node[] {
  let indices: number[][] = [[]];
  for (const steps of grid.divisions) {
    indices = indices.flatMap((start) => Array.from({ length: steps + 1 }, (_, step) => [...start, step]));
  }
  return indices
    .map((index) => ({ id: gridNodeId(grid.id, index), at: gridPosition(grid, index) }))
    .filter(({ at }) => !isInsideVoid(at, voids));
}

interface Expansion {
  grids: NodeSource['grids'];
  voids: readonly Box[] | undefined;
  list: readonly Node[];
  byId?: ReadonlyMap<string, Node>;
}

// Projects are immutable, so an expansion holds for as long as its three sources are the same objects.
const expansions = new WeakMap<NodeSource['nodes'], Expansion>();

function expand({ nodes, grids, candidates }: NodeSource): Expansion {
  const voids = candidates?.voids;
  const known = expansions.get(nodes);
  if (known?.grids === grids && known.voids === voids) return known;
  const expansion = { grids, voids, list: nodes.concat(...grids.map((grid) => gridNodes(grid, voids))) };
  expansions.set(nodes, expansion);
  return expansion;
}

/** The listed nodes, then those of each grid. */
export function allNodes(project: NodeSource): readonly Node[] {
  return expand(project).list;
}

export function nodesById(project: NodeSource): ReadonlyMap<string, Node> {
  const expansion = expand(project);
  if (expansion.byId) return expansion.byId;
  const byId = new Map<string, Node>();
  for (const node of expansion.list) byId.set(node.id, node);
  return (expansion.byId = byId);
}
