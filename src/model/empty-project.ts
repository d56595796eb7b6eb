import { usualSteel } from './edits/library';
import type { Project, Units } from './schema';
import { FORMAT_VERSION } from './schema/project';

/** No structure yet, but a steel, a load case and an analysis, so that the first drawing can be solved. */
export function emptyProject(dimension: 2 | 3, units: Units): Project {
  return {
    format: 'kingpost',
    version: FORMAT_VERSION,
    name: 'Untitled',
    units,
    dimension,
    materials: [usualSteel({ units })],
    sections: [],
    nodes: [],
    grids: [],
    members: [],
    supports: [],
    loadCases: [{ id: 'Load 1' }],
    combinations: [],
    studies: [{ id: 'analysis', name: 'Analysis', goal: 'analyse' }],
    results: [],
  };
}
