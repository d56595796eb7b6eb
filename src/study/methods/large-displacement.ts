import type { Task } from '../../../solver/design/task';
import { freeDirections } from '../../../solver/mechanics/supports';
import { ANY_ANALYSIS } from './analysis';
import type { Method } from './method';
import { minimizerOptions, refuseMinimizer } from './minimizer-options';

function freedomCount({ structure: { members, supports, dimension } }: Task): number {
  const nodes = new Set(members.flatMap(({ from, to }) => [from, to]));
  return supports
    .filter(({ node }) => nodes.has(node))
    .reduce(
      (count, support) => count - dimension + freeDirections(support, dimension).length,
      dimension * nodes.size,
    );
}

function hasMoments({ loadings }: Task): boolean {
  return loadings.some(({ nodal, onMembers }) =>
    [...nodal, ...onMembers].some((load) => 'moment' in load && load.moment.some((part) => part !== 0)),
  );
}

export const LARGE_DISPLACEMENT_METHODS: readonly Method[] = [
  {
    id: 'large-displacement',
    label: 'Large-displacement analysis',
    summary:
      'Follows a structure of bars from no load to full load, and finds where it snaps through or buckles.',
    goals: ['analyse'],
    theories: ['large-displacement'],
    handles: ANY_ANALYSIS,
    options: minimizerOptions('newton'),
    refuse(task) {
      if (!task.structure.members.some(({ area }) => area > 0)) return 'needs a bar';
      if (hasMoments(task)) return 'cannot take moments, as its joints are pins';
      return refuseMinimizer(task, 'newton', freedomCount(task), true);
    },
    rank: () => 0,
    load: async () =>
      (await import('../../../solver/design/large-displacement/analyse')).analyseLargeDisplacements,
  },
];
