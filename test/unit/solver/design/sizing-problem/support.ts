import type { Task } from '../../../../../solver/design/task';
import type { Loading, Structure } from '../../../../../solver/mechanics/structure';
import { forceOn, randomFrame } from '../../mechanics/support';

export function taskOf(structure: Structure, loadings: Loading[], changes: Partial<Task> = {}): Task {
  return {
    goal: 'min-volume',
    theory: 'elastic',
    structure,
    loadings,
    caseCount: loadings.length,
    massMatrix: 'consistent',
    variables: structure.members.map((_, member) => ({ members: [member], min: 0, max: Infinity })),
    limits: { stress: false, memberBuckling: false, displacement: [], order: [] },
    uncertainty: {},
    moves: [],
    jointCost: 0,
    settings: { gap: 1e-4, seed: 1, threads: 1, options: {} },
    ...changes,
  };
}

/** Every limit at once, with a group, a fixed area, moving nodes and a loading for service alone. */
export function fullTask(seed: number, dimension: 2 | 3, changes: Partial<Task> = {}): Task {
  const { structure, loading } = randomFrame(seed, dimension);
  const free = [[0], [1], [2], [3], [4], [5], [7, 8], [9]].map((members) => ({
    members,
    min: 0,
    max: Infinity,
  }));
  return taskOf(structure, [loading, forceOn(1, [-60, -20]), forceOn(4, [3, 9])], {
    caseCount: 2,
    variables: [...free, { members: [6], min: 0.008, max: 0.008 }],
    limits: {
      stress: true,
      memberBuckling: true,
      stability: 2,
      displacement: [
        { node: 4, freedom: 1, max: 0.02, loadings: [0, 2] },
        { node: 5, freedom: 0, max: 0.01, loadings: [0] },
        { node: 2, freedom: 5, max: 0.01, loadings: [1] },
      ],
      volume: 0.5,
      compliance: 3,
      frequency: 2,
      order: [
        [0, 1],
        [8, 2],
      ],
    },
    moves: [1, 2, 5, 6].flatMap((node) =>
      ([0, 1, 2] as const).slice(0, dimension).map((axis) => ({ node, axis, range: 1 })),
    ),
    jointCost: 0.3,
    ...changes,
  });
}
