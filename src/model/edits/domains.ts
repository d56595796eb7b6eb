import { refuse } from '../input-error';
import { gridNodeCount, gridNodeId, gridPlaceOf, gridPosition, isInsideVoid } from '../nodes';
import { toleranceOf } from '../geometry/point-index';
import type { Box, Candidates, Grid, Node, Project, Vector } from '../schema';
import { SIZE_LIMITS } from '../size-limits';
import { formatCount } from '../units';
import { distance, subtract } from '../vector';
import { numbering } from './ids';
import { withMaterial } from './library';
import { entryOf, patch, unlessEmpty } from './lists';
import { followNodes } from './references';
import { combineSupports } from './supports';

type Lattice = Pick<Project, 'grids' | 'candidates'>;

function gridNodeAt({ grids, candidates }: Lattice, at: Vector, tolerance: number): string | undefined {
  for (const grid of grids) {
    const index = grid.divisions.map((steps, axis) => {
      const step =
        steps && Math.round((steps * (at[axis] - grid.min[axis])) / (grid.max[axis] - grid.min[axis]));
      return Math.min(steps, Math.max(0, step));
    });
    const place = gridPosition(grid, index);
    if (distance(place, at) <= tolerance && !isInsideVoid(place, candidates?.voids ?? []))
      return gridNodeId(grid.id, index);
  }
  return undefined;
}

/**
 * Changes grids and voids while all that is attached to a node stays where it is: it passes to the grid node now at
 * that place or, if there is none, to a node of its own.
 */
function withLattice(project: Project, lattice: Lattice): Project {
  const count = lattice.grids.reduce((sum, grid) => sum + gridNodeCount(grid), 0);
  if (count > SIZE_LIMITS.nodes) {
    refuse(
      `That makes ${formatCount(count, 'grid node')}; the limit is ${SIZE_LIMITS.nodes.toLocaleString('en')}`,
    );
  }
  const tolerance = toleranceOf(project);
  const successors = new Map<string, string>();
  const nodes = project.nodes.flatMap((node): Node[] => {
    const successor = node.mass ? undefined : gridNodeAt(lattice, node.at, tolerance);
    if (successor) successors.set(node.id, successor);
    return successor ? [] : [node];
  });
  const nextId = numbering('N', project.nodes);
  const followed = followNodes(project, (id) => {
    const place = successors.has(id) ? undefined : gridPlaceOf(project.grids, id);
    if (place) {
      const at = gridPosition(place.grid, place.index);
      const successor = gridNodeAt(lattice, at, tolerance);
      if (!successor) nodes.push({ id: nextId(), at });
      successors.set(id, successor ?? nodes[nodes.length - 1].id);
    }
    return successors.get(id) ?? id;
  });
  return combineSupports(patch(followed, { ...lattice, nodes }));
}

function ordered({ min, max }: Box): Box {
  return {
    min: min.map((low, axis) => Math.min(low, max[axis])),
    max: max.map((high, axis) => Math.max(high, min[axis])),
  };
}

function requireExtent({ min, max }: Box, isFlat: (axis: number) => boolean): void {
  const axis = min.findIndex((low, index) => !isFlat(index) && !(low < max[index]));
  if (axis >= 0) refuse(`The far corner must lie beyond the near one along ${'xyz'[axis]}`);
}

/** Square cells, few enough to solve at once. */
function defaultDivisions({ min, max }: Box): number[] {
  const sides = subtract(max, min);
  const longest = Math.max(...sides);
  const steps = sides.filter((side) => side > 0).length === 3 ? 6 : 12;
  return sides.map((side) => (side > 0 ? Math.max(1, Math.round((steps * side) / longest)) : 0));
}

function withCandidates(project: Project): Project & { candidates: Candidates } {
  const { candidates } = project;
  if (candidates) return { ...project, candidates };
  const stocked = withMaterial(project);
  return { ...stocked, candidates: { material: stocked.materials[0].id, connect: 'all' } };
}

export function changeCandidates(project: Project, changes: Partial<Omit<Candidates, 'voids'>>): Project {
  const ready = withCandidates(project);
  return { ...ready, candidates: patch(ready.candidates, changes) };
}

export function removeCandidates(project: Project): Project {
  return withLattice(project, { grids: project.grids, candidates: undefined });
}

/** A design domain: a grid of nodes, with candidate bars between them. */
export function addGrid(
  project: Project,
  corners: Box,
  divisions?: number[],
): { project: Project; id: string } {
  const box = ordered(corners);
  if (distance(box.min, box.max) === 0) refuse('A design domain needs two different corners');
  const stems = project.nodes.map(({ id }) => ({ id: id.split(':')[0] }));
  const grid = {
    id: numbering('D', [...project.grids, ...stems])(),
    ...box,
    divisions: divisions ?? defaultDivisions(box),
  };
  requireExtent(grid, (axis) => grid.divisions[axis] === 0);
  const ready = withCandidates(project);
  return {
    project: withLattice(ready, { grids: [...ready.grids, grid], candidates: ready.candidates }),
    id: grid.id,
  };
}

export function changeGrid(project: Project, id: string, changes: Partial<Omit<Grid, 'id'>>): Project {
  const old = entryOf(project.grids, id, 'design domain');
  const grid = { ...old, ...changes };
  // A flat side that is given some depth needs a division to span it.
  if (!changes.divisions)
    grid.divisions = old.divisions.map((steps, axis) =>
      grid.max[axis] === grid.min[axis] ? 0 : steps || Number(old.max[axis] === old.min[axis]),
    );
  requireExtent(grid, (axis) => grid.divisions[axis] === 0);
  const clash = project.nodes.find((node) => gridPlaceOf([grid], node.id));
  if (clash) refuse(`Rename node "${clash.id}" first: a grid node would have its name`);
  return withLattice(project, {
    grids: project.grids.map((entry) => (entry === old ? grid : entry)),
    candidates: project.candidates,
  });
}

/** Supported, loaded and connected nodes stay. Candidates and voids go with the last domain. */
export function removeGrid(project: Project, id: string): Project {
  const grids = project.grids.filter((grid) => grid.id !== id);
  return withLattice(project, { grids, candidates: grids.length > 0 ? project.candidates : undefined });
}

export function setVoids(project: Project, voids: Box[]): Project {
  for (const box of voids) requireExtent(box, () => false);
  const ready = withCandidates(project);
  return withLattice(ready, {
    grids: ready.grids,
    candidates: patch(ready.candidates, { voids: unlessEmpty(voids) }),
  });
}

export function addVoid(project: Project, corners: Box): Project {
  return setVoids(project, [...(project.candidates?.voids ?? []), ordered(corners)]);
}
