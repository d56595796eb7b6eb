import { hasProvableCurvature } from '../../../solver/design/robust/tolerances/provable';
import type { Task } from '../../../solver/design/task';
import type { Estimate } from '../../model/studies/plan';
import { FEATURES } from './features';
import type { Method } from './method';
import { LOCAL } from './sizing';

/** Each member has a worst case of its own, so the work grows at least with the square of their number. */
const MOST_MEMBERS = 1000;
/** The same where every constraint needs a Hessian, and where the search uses no Newton steps. */
const MOST_FOR_SLOW_METHODS = 100;
const MOST_WITH_SLACKS = 15;
/** Members past which a run takes more than a few seconds. */
const QUICK = 30;

function refusing(most: number): (task: Task) => string | undefined {
  return (task) => {
    if (!FEATURES.tolerances.presentIn(task) && !task.uncertainty.loads)
      return 'needs tolerances or uncertain loads';
    if (task.structure.members.length > most)
      return `cannot take more than ${most} members, as each has a worst case of its own`;
    return LOCAL.refuse(task);
  };
}

function estimate(task: Task): Estimate {
  const { size, bytes } = LOCAL.estimate(task);
  const count = task.structure.members.length;
  return { size, bytes: bytes + 2000 * count ** 2 * task.loadings.length, large: count > QUICK };
}

const TOLERANT = {
  ...LOCAL,
  handles: [...LOCAL.handles, 'tolerances', 'loadEllipsoid', 'loadBox'],
  refuse: refusing(MOST_FOR_SLOW_METHODS),
  estimate,
} satisfies Partial<Method>;

export const TOLERANCE_METHODS: readonly Method[] = [
  {
    ...TOLERANT,
    id: 'scenario-generation',
    label: 'Worst-case scenarios',
    summary: 'Finds the errors and loads that hurt most, sizes for them, and repeats until none is left.',
    refuse: refusing(MOST_MEMBERS),
    rank: (task) => (FEATURES.tolerances.presentIn(task) ? 60 : 90),
    options: [
      {
        key: 'add',
        label: 'Scenarios added each round',
        type: 'choice',
        choices: { all: 'For each broken limit', worst: 'For the most broken' },
        default: 'all',
      },
    ],
    load: async () => (await import('../../../solver/design/robust/tolerances/driver')).sizeByScenarios,
  },
  {
    ...TOLERANT,
    id: 'linearized-robust',
    label: 'First-order margins',
    summary:
      'A quick estimate of what each tolerance costs. Its design usually misses the limits by a little.',
    refuse: (task) =>
      task.settings.options.norms === 'slacks' && task.structure.members.length > MOST_WITH_SLACKS
        ? `cannot take more than ${MOST_WITH_SLACKS} members with slacks, as each has a variable for every error`
        : refusing(MOST_MEMBERS)(task),
    options: [
      {
        key: 'sensitivities',
        label: 'Sensitivities',
        type: 'choice',
        choices: { fewer: 'Whichever is quicker', direct: 'Direct', adjoint: 'Adjoint' },
        default: 'fewer',
      },
      {
        key: 'norms',
        label: 'Form of the margins',
        type: 'choice',
        choices: { norms: 'Norms', cuts: 'Cutting planes', slacks: 'Slack variables' },
        default: 'norms',
      },
    ],
    load: async () => (await import('../../../solver/design/robust/tolerances/linearised')).sizeByMargins,
  },
  {
    ...TOLERANT,
    id: 'convex-bilevel',
    label: 'Safe upper estimates',
    summary: 'Errs on the safe side of the tolerances, and says whether that is proved or estimated.',
    refuse: (task) =>
      task.settings.options.curvature === 'proved' && !hasProvableCurvature(task)
        ? 'cannot prove a curvature bound for this study: that needs errors in areas alone (stress and displacement of a truss) or in modulus alone (displacement)'
        : TOLERANT.refuse(task),
    options: [
      {
        key: 'curvature',
        label: 'Curvature bound',
        type: 'choice',
        choices: { auto: 'Automatic', proved: 'Proved', sampled: 'Sampled' },
        default: 'auto',
      },
    ],
    load: async () => (await import('../../../solver/design/robust/tolerances/bilevel')).sizeByUpperEstimates,
  },
  {
    ...TOLERANT,
    id: 'robust-local-search',
    label: 'Robust local search',
    summary: 'Moves the present design away from its worst cases, a step at a time.',
    load: async () => (await import('../../../solver/design/robust/tolerances/searches')).sizeByLocalSearch,
  },
  {
    ...TOLERANT,
    id: 'robust-annealing',
    label: 'Robust annealing',
    summary: 'A seeded random search for a better robust design far from the present one. Slow.',
    estimate: (task) => ({ ...estimate(task), large: task.variables.length > 5 }),
    load: async () => (await import('../../../solver/design/robust/tolerances/searches')).sizeByAnnealing,
  },
];
