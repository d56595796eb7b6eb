import type { Task } from '../../../solver/design/task';
import type { Method } from './method';
import { LOCAL } from './sizing';

/** The largest listed area caps the material, as a maximum area does. */
function capped(task: Task): Task {
  const largest = task.limits.areaList?.at(-1) ?? Infinity;
  return {
    ...task,
    candidates: task.candidates && {
      ...task.candidates,
      maxArea: Math.min(task.candidates.maxArea, largest),
    },
    variables: task.variables.map((each) => ({ ...each, max: Math.min(each.max, largest) })),
  };
}

const LISTED = {
  ...LOCAL,
  handles: [...LOCAL.handles.filter((feature) => feature !== 'moves'), 'areaList'],
  needs: ['areaList'],
  refuse: (task) => LOCAL.refuse(capped(task)),
  options: [{ key: 'effort', label: 'Search effort', type: 'number', min: 0.01, max: 1000, default: 1 }],
} satisfies Partial<Method>;

export const DISCRETE_METHODS: readonly Method[] = [
  {
    ...LISTED,
    id: 'listed-sizes',
    label: 'Sizes from a list',
    summary:
      'Rounds the best continuous design to the list and improves on that. Where designs are few, it tries them all.',
    handles: [...LISTED.handles, 'candidates'],
    rank: () => 60,
    async load() {
      const { chooseFromList } = await import('../../../solver/design/discrete/methods');
      const { layOutFromList } = await import('../../../solver/design/discrete/listed-layout');
      return (task, monitor) => (task.candidates ? layOutFromList : chooseFromList)(task, monitor);
    },
  },
  {
    ...LISTED,
    id: 'annealing',
    label: 'Simulated annealing',
    summary: 'Sizes from a list, by random changes that accept a worse design ever more rarely.',
    load: async () => (await import('../../../solver/design/discrete/methods')).chooseByAnnealing,
  },
  {
    ...LISTED,
    id: 'genetic',
    label: 'Genetic algorithm',
    summary: 'Sizes from a list, by breeding and mutating a population of designs.',
    load: async () => (await import('../../../solver/design/discrete/methods')).chooseByBreeding,
  },
];
