import { freedomsOf } from '../freedoms';
import { gridNodeCount, gridPlaceOf } from '../nodes';
import type { Project } from '../schema';
import { overLimit, SIZE_LIMITS } from '../size-limits';
import type { Path, Report } from './place';
import { walkProject, type Referent } from './walk';

const PLANE_FREEDOMS: readonly string[] = freedomsOf(2);

type Listed =
  'materials' | 'sections' | 'nodes' | 'grids' | 'members' | 'loadCases' | 'combinations' | 'studies';

function uniqueIds(project: Project, list: Listed, report: Report, taken?: ReadonlySet<string>): Set<string> {
  const ids = new Set(taken);
  project[list].forEach(({ id }, index) => {
    if (ids.has(id))
      report([list, index], taken?.has(id) ? 'a load case has this id too' : 'this id is used twice');
    ids.add(id);
  });
  return ids;
}

/** Whether the project is within every limit on size. */
function checkSizes(project: Project, report: Report): boolean {
  const { nodes, grids, members, candidates, loadCases, combinations } = project;
  const gridded = grids.reduce((sum, grid) => sum + gridNodeCount(grid), 0);
  const sizes: [Path, count: number, limit: number, things: string, advice?: string][] = [
    gridded > nodes.length
      ? [['grids'], nodes.length + gridded, SIZE_LIMITS.nodes, 'nodes', '; use fewer divisions']
      : [['nodes'], nodes.length + gridded, SIZE_LIMITS.nodes, 'nodes'],
    [['members'], members.length, SIZE_LIMITS.members, 'members'],
    [['grids'], grids.length, SIZE_LIMITS.grids, 'grids'],
    [['candidates', 'voids'], candidates?.voids?.length ?? 0, SIZE_LIMITS.voids, 'voids'],
    [['loadCases'], loadCases.length, SIZE_LIMITS.cases, 'load cases'],
    [['combinations'], combinations.length, SIZE_LIMITS.cases, 'combinations'],
  ];
  let fits = true;
  for (const [path, count, limit, things, advice = ''] of sizes) {
    const excess = overLimit(count, limit, things);
    if (excess) report(path, excess + advice);
    fits &&= !excess;
  }
  return fits;
}

function checkGridIds(project: Project, report: Report): void {
  if (project.grids.length === 0) return;
  project.nodes.forEach(({ id }, index) => {
    if (gridPlaceOf(project.grids, id)) report(['nodes', index], 'a grid node has this id too');
  });
}

/** Faults that leave a project unfit to show or edit: too many parts, repeated or unknown ids, and vectors of the wrong length. */
export function checkIntegrity(project: Project, report: Report): void {
  if (!checkSizes(project, report)) return;
  const { dimension, grids } = project;
  const nodes = uniqueIds(project, 'nodes', report);
  const members = uniqueIds(project, 'members', report);
  const loadCases = uniqueIds(project, 'loadCases', report);
  const groups = new Set(project.members.map(({ group }) => group));
  const known: Record<Referent, { has(id: string): boolean }> = {
    node: { has: (id) => nodes.has(id) || gridPlaceOf(grids, id) !== undefined },
    member: members,
    material: uniqueIds(project, 'materials', report),
    section: uniqueIds(project, 'sections', report),
    'load case': loadCases,
    case: uniqueIds(project, 'combinations', report, loadCases),
    'member or group': { has: (id) => members.has(id) || groups.has(id) },
  };
  uniqueIds(project, 'grids', report);
  uniqueIds(project, 'studies', report);
  checkGridIds(project, report);

  walkProject(project, {
    reference(path, kind, id) {
      if (known[kind].has(id)) return;
      const name = kind === 'case' ? 'load case or combination' : kind;
      report(path, `there is no ${name} ${JSON.stringify(id)}`);
    },
    vector(path, { length }) {
      if (length !== dimension)
        report(path, `needs ${dimension} numbers in a ${dimension}D project, and has ${length}`);
    },
    moment(path, value) {
      if (Array.isArray(value) === (dimension === 3)) return;
      report(path, `must be ${dimension === 2 ? 'one number' : 'three numbers'} in a ${dimension}D project`);
    },
    freedom(path, name) {
      if (dimension === 2 && !PLANE_FREEDOMS.includes(name)) {
        report(path, `a 2D project has x, y and rz, but no "${name}"`);
      }
    },
  });
}
