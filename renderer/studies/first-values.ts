// What a setting holds when it is first switched on: round figures at the scale of the model.
import { boundsOf } from '../../src/model/geometry/bounds';
import { memberAxes } from '../../src/model/loads/line-load-basis';
import { allNodes, nodesById } from '../../src/model/nodes';
import type { Project, Study } from '../../src/model/schema';
import { distance, norm, subtract } from '../../src/model/vector';

export function roughly(value: number): number {
  return Number(value.toPrecision(2));
}

/** The longest side of the box around the nodes. */
export function spanOf(project: Project): number {
  const { min, max } = boundsOf(allNodes(project)) ?? { min: [], max: [] };
  return Math.max(0, ...subtract(max, min)) || 1;
}

/** A line load counts as its whole force on the member. */
export function largestLoad(project: Project): number {
  const axisOf = memberAxes(project);
  const forces = project.loadCases.flatMap(({ nodal = [], point = [], distributed = [] }) => [
    ...[...nodal, ...point].map(({ force }) => norm(force)),
    ...distributed.map(({ member, force }) => norm(force) * norm(axisOf(member))),
  ]);
  return forces.reduce((most, force) => Math.max(most, force), 0) || 1;
}

/** The area of the first member that has one, or else of a bar a hundredth of the span across. */
export function typicalArea(project: Project): number {
  return project.members.find(({ area }) => area)?.area ?? roughly((spanOf(project) / 100) ** 2);
}

export function drawnVolume(project: Project): number {
  const nodes = nodesById(project);
  const volume = project.members.reduce((sum, { from, to, area = 0 }) => {
    const [start, end] = [nodes.get(from), nodes.get(to)];
    return start && end ? sum + area * distance(start.at, end.at) : sum;
  }, 0);
  return volume || 4 * spanOf(project) * typicalArea(project);
}

/** A loaded node if there is one, else any that no support holds. */
export function firstFreeNode(project: Project): string | undefined {
  const supported = new Set(project.supports.map(({ node }) => node));
  const loaded = project.loadCases.flatMap(({ nodal = [] }) => nodal.map(({ node }) => node));
  const ids = [...loaded, ...allNodes(project).map(({ id }) => id)];
  return ids.find((id) => !supported.has(id)) ?? ids.at(0);
}

/** The question most often asked of such a model. */
export function firstStudy({ candidates }: Project): Omit<Study, 'id'> {
  return { goal: 'min-volume', ...(candidates && { theory: 'plastic' }), limits: { stress: true } };
}
