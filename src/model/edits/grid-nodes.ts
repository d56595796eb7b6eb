import { refuse } from '../input-error';
import { gridNodes, gridPlaceOf, nodesById } from '../nodes';
import type { Grid, Project } from '../schema';
import { rewrite } from './lists';
import { followNodes } from './references';

/** Lists one by one, under the same ids, the nodes of each grid that holds one of these, so that they can differ. */
export function listGridNodes(project: Project, ids: Iterable<string>): Project {
  if (project.grids.length === 0) return project;
  const touched = new Set<Grid | undefined>();
  for (const id of ids) touched.add(gridPlaceOf(project.grids, id)?.grid);
  const grids = rewrite(project.grids, (grid) => (touched.has(grid) ? undefined : grid));
  if (grids === project.grids) return project;
  const listed = project.grids
    .filter((grid) => touched.has(grid))
    .flatMap((grid) => gridNodes(grid, project.candidates?.voids));
  const result = { ...project, grids, nodes: project.nodes.concat(listed) };
  // A file may name a grid node that lies in a void, and that node is not among those listed.
  const present = nodesById(result);
  followNodes(result, (id) =>
    present.has(id) || gridPlaceOf(grids, id)
      ? id
      : refuse(`Grid node "${id}" is in use but lies inside a void`),
  );
  return result;
}

/** The grids that have all of their nodes in the set. */
export function wholeGrids({ grids, candidates }: Project, ids: ReadonlySet<string>): Grid[] {
  return grids.filter((grid) => {
    const nodes = gridNodes(grid, candidates?.voids);
    return nodes.length > 0 && nodes.every(({ id }) => ids.has(id));
  });
}
