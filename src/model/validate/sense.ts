import { nodesById } from '../nodes';
import type { Box, Project, Vector } from '../schema';
import { cross, norm, subtract } from '../vector';
import { checkCatalogues } from './catalogues';
import { checkMagnitudes } from './magnitudes';
import type { Path, Report } from './place';
import { walkProject } from './walk';

/** Ends closer than this, relative to the size of the model, coincide. */
const COINCIDENT = 1e-10;
/** The sine of the least angle between a member and its `up`. */
const PARALLEL = 1e-6;

function isParallel(a: Vector, b: Vector): boolean {
  return norm(cross(a, b)) <= PARALLEL * norm(a) * norm(b);
}

function checkMembers(project: Project, report: Report): void {
  const nodes = nodesById(project);
  const spans = project.members.map(({ from, to }) => {
    const [start, end] = [nodes.get(from)?.at, nodes.get(to)?.at];
    return start && end && subtract(end, start);
  });
  const longest = spans.reduce((most, span) => Math.max(most, span ? norm(span) : 0), 0);
  project.members.forEach(({ from, to, up, minArea = 0, maxArea = Infinity, type, releases }, index) => {
    const span = spans[index];
    if (span && norm(span) <= COINCIDENT * longest) {
      report(['members', index], `has no length: nodes "${from}" and "${to}" coincide`);
    } else if (span && up && isParallel(span, up)) {
      report(['members', index, 'up'], 'lies along the member, so it cannot set the local y axis');
    }
    if (minArea > maxArea) report(['members', index, 'minArea'], 'is greater than maxArea');
    if (type !== 'beam' && releases && [releases.from, releases.to].some((end) => end?.includes('x'))) {
      report(['members', index, 'releases'], 'a bar released along its axis carries nothing');
    }
  });
}

function checkSections({ sections, members, dimension }: Project, report: Report): void {
  sections.forEach((section, index) => {
    if (section.shape === 'law' && section.inertia.every((factor) => factor === 0)) {
      report(['sections', index, 'inertia'], 'needs a factor above 0');
    }
    const isIncomplete = section.shape === 'fixed' && dimension === 3 && !(section.Iy && section.J);
    if (isIncomplete && members.some((member) => member.section === section.id && member.type === 'beam')) {
      report(['sections', index], 'a beam in 3D needs Iy and J as well as Iz');
    }
  });
}

function checkBoxes({ grids, candidates }: Project, report: Report): void {
  const check = (path: Path, { min, max }: Box, isFlat: (axis: number) => boolean): void => {
    const axis = min.findIndex((low, index) => !isFlat(index) && !(low < max[index]));
    if (axis >= 0) report(path, `max must be greater than min along ${'xyz'[axis]}`);
  };
  grids.forEach((grid, index) => check(['grids', index], grid, (axis) => grid.divisions[axis] === 0));
  candidates?.voids?.forEach((box, index) => check(['candidates', 'voids', index], box, () => false));
}

function checkSupportsAndLoads({ supports, loadCases }: Project, report: Report): void {
  const held = new Set<string>();
  const rollers = new Set<string>();
  supports.forEach(({ node, fix, normal }, index) => {
    for (const freedom of fix) held.add(`${freedom} ${node}`);
    if (!normal) return;
    if (norm(normal) === 0) report(['supports', index, 'normal'], 'has no direction');
    if (rollers.has(node))
      report(['supports', index, 'normal'], `node "${node}" has an inclined roller already`);
    rollers.add(node);
  });
  loadCases.forEach(({ settlements, distributed }, caseIndex) => {
    settlements?.forEach(({ node, displacement }, index) => {
      const free = Object.entries(displacement).find(
        ([name, value]) => value && !held.has(`${name} ${node}`),
      );
      if (free)
        report(['loadCases', caseIndex, 'settlements', index], `node "${node}" is not fixed in ${free[0]}`);
    });
    distributed?.forEach(({ span }, index) => {
      if (span && span[0] >= span[1]) {
        report(['loadCases', caseIndex, 'distributed', index, 'span'], 'must end after it starts');
      }
    });
  });
}

/** Faults that an edit can make and mend. Such a project opens, but is not solved. */
export function checkSense(project: Project, report: Report): void {
  if (project.candidates?.voids?.length) {
    const nodes = nodesById(project);
    walkProject(project, {
      reference(path, kind, id) {
        if (kind === 'node' && !nodes.has(id)) report(path, `grid node "${id}" lies inside a void`);
      },
    });
  }
  checkMagnitudes(project, report);
  checkMembers(project, report);
  checkSections(project, report);
  checkCatalogues(project, report);
  checkBoxes(project, report);
  checkSupportsAndLoads(project, report);
}
