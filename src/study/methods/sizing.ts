import type { DesignMethod } from '../../../solver/design/outcome';
import {
  blockCount,
  blockOrder,
  hasCompliance,
  hasEigenvalues,
  hasFrequency,
  hasLocalLimits,
  semidefiniteWork,
} from '../../../solver/design/sizing/scope';
import type { Sizer } from '../../../solver/design/sizing/sizer';
import type { Task } from '../../../solver/design/task';
import type { Estimate } from '../../model/studies/plan';
import { formatCount } from '../../model/units';
import { FEATURES, type Feature } from './features';
import { LAYOUT_METHODS } from './layout';
import type { Method } from './method';
import { minimizerOptions, refuseMinimizer } from './minimizer-options';

const GOALS: Method['goals'] = ['min-volume', 'min-weight', 'min-compliance', 'max-frequency'];
const MODEL: Feature[] = [
  'beams',
  'springs',
  'inclinedRollers',
  'selfWeight',
  'memberLoads',
  'groups',
  'minArea',
  'maxArea',
  'volume',
];
export const EVERYTHING: Feature[] = [
  ...MODEL,
  'temperature',
  'settlements',
  'order',
  'stress',
  'memberBuckling',
  'code',
  'stability',
  'displacement',
  'compliance',
  'frequency',
  'moves',
  'jointCost',
];

/** Sizes beyond which one iteration of a dense method takes many seconds. */
const MOST_DENSE_VARIABLES = 1500;
const MOST_SEMIDEFINITE_WORK = 1e11;
const LARGEST_BLOCK = 2000;

function isLoaded({ loadings, uncertainty }: Task): boolean {
  return (
    uncertainty.loads !== undefined ||
    loadings.some(({ nodal, onMembers, settlements, selfWeight }) =>
      Boolean(
        nodal.length + onMembers.length + settlements.length || selfWeight.distributed || selfWeight.lumped,
      ),
    )
  );
}

/** Why a study has no best design to find. */
export function illPosed(task: Task): string | undefined {
  const { goal, limits, variables, candidates } = task;
  if (goal === 'min-compliance' && !isLoaded(task))
    return 'needs a load: every load case of this study is empty';
  if (goal === 'min-compliance' || goal === 'max-frequency') {
    const isCapped = variables.every(({ max }) => max < Infinity) && (candidates?.maxArea ?? 0) < Infinity;
    if (isCapped || limits.volume !== undefined) return undefined;
    return 'needs a volume limit or a maximum area: with nothing to cap the material, there is no best design';
  }
  if (!hasLocalLimits(task) && !hasEigenvalues(task) && !hasCompliance(task)) {
    return 'needs a limit that calls for material, such as stress or displacement: without one, the lightest design is no structure at all';
  }
  return hasFrequency(task) || isLoaded(task)
    ? undefined
    : 'needs a load: every load case of this study is empty';
}

export function tooLarge(isTooLarge: boolean): string | undefined {
  return isTooLarge ? 'cannot take a model this large, as its matrices are dense' : undefined;
}

function refuseSemidefinite(task: Task): string | undefined {
  if (task.uncertainty.loads && (hasLocalLimits(task) || task.limits.stability !== undefined)) {
    return 'cannot take uncertain loads with a stress, buckling, stability or displacement limit';
  }
  if (hasCompliance(task) && (FEATURES.temperature.presentIn(task) || FEATURES.settlements.presentIn(task))) {
    return 'cannot take compliance under temperature loads or settlements';
  }
  return (
    illPosed(task) ??
    tooLarge(task.variables.length > MOST_DENSE_VARIABLES || semidefiniteWork(task) > MOST_SEMIDEFINITE_WORK)
  );
}

function estimate(task: Task, denseEntries = 0): Estimate {
  const { variables, moves, structure, loadings } = task;
  const unknowns = [
    formatCount(variables.length, 'area'),
    ...(moves.length > 0 ? [formatCount(moves.length, 'coordinate')] : []),
  ];
  return {
    size: `${formatCount(structure.members.length, 'member')}, ${unknowns.join(', ')}`,
    bytes: 1e4 * structure.members.length * (1 + loadings.length) + 8 * denseEntries,
    large: variables.length > 300 || denseEntries > 1e6,
  };
}

const estimateDense = (task: Task): Estimate =>
  estimate(
    task,
    12 * blockCount(task) * blockOrder(task) ** 2 + 8 * task.variables.length ** 2 * (1 + task.caseCount),
  );

async function driven(sizer: Sizer): Promise<DesignMethod> {
  return (await import('../../../solver/design/sizing/driver')).sizeWith(sizer);
}

export const LOCAL = {
  goals: GOALS,
  theories: ['elastic'],
  handles: EVERYTHING,
  refuse: illPosed,
  estimate: (task) => estimate(task),
} satisfies Partial<Method>;

export const SIZING_METHODS: readonly Method[] = [
  {
    ...LOCAL,
    id: 'multistart',
    label: 'Sizing from several starts',
    summary:
      'The best of several local optima, and of designs with members taken out. Takes any mix of limits.',
    rank: () => 50,
    load: async () => (await import('../../../solver/design/sizing/multistart')).sizeFromManyStarts,
  },
  {
    ...LOCAL,
    id: 'layout-sizing',
    label: 'Layout, then sizing',
    summary: 'Picks bars by plastic layout, braces them and sizes them elastically. Takes any mix of limits.',
    handles: [...EVERYTHING, 'candidates'],
    needs: ['candidates'],
    rank: () => 40,
    estimate: LAYOUT_METHODS[0].estimate,
    load: async () => (await import('../../../solver/design/sizing/candidates/layout-sizing')).layOutAndSize,
  },
  {
    ...LOCAL,
    id: 'sqp',
    label: 'Sequential quadratic programming',
    summary: 'One fast descent from the present areas, under any mix of limits and on models of any size.',
    load: async () => driven((await import('../../../solver/design/sizing/sqp')).SQP),
  },
  {
    ...LOCAL,
    id: 'augmented-lagrangian',
    label: 'Augmented Lagrangian',
    summary:
      'Turns the limits into penalties and multipliers, and hands the sum to a minimizer of your choice.',
    options: minimizerOptions('bfgs'),
    refuse: (task) =>
      illPosed(task) ?? refuseMinimizer(task, 'bfgs', task.variables.length + task.moves.length, false),
    load: async () => (await import('../../../solver/design/sizing/augmented-lagrangian')).sizeByMultipliers,
  },
  {
    ...LOCAL,
    id: 'fdipa',
    label: 'Feasible directions',
    summary: 'Every step meets every limit and improves on the last, so Stop leaves a safe design.',
    refuse: (task) => illPosed(task) ?? tooLarge(task.variables.length > MOST_DENSE_VARIABLES),
    estimate: estimateDense,
    load: async () => driven((await import('../../../solver/design/sizing/feasible-directions')).FDIPA),
  },
  {
    ...LOCAL,
    id: 'fdipa-sdp',
    label: 'Feasible directions with matrix limits',
    summary:
      'Every step is safe, and repeated frequencies, buckling modes and worst-case loads are no obstacle.',
    handles: [...EVERYTHING, 'loadEllipsoid'],
    refuse: refuseSemidefinite,
    rank: (task) => (task.uncertainty.loads ? 70 : undefined),
    estimate: estimateDense,
    load: async () => driven((await import('../../../solver/design/sizing/feasible-directions')).FDIPA_SDP),
  },
  {
    ...LOCAL,
    id: 'optimality-criteria',
    label: 'Optimality criteria',
    summary:
      'The stiffest design of a given volume under one load case, by moving material to where it works hardest.',
    goals: ['min-compliance'],
    handles: MODEL,
    needs: ['volume'],
    refuse: (task) => (task.caseCount === 1 ? illPosed(task) : 'needs exactly one load case'),
    load: async () =>
      driven((await import('../../../solver/design/sizing/optimality-criteria')).OPTIMALITY_CRITERIA),
  },
  {
    ...LOCAL,
    id: 'frame-nsdp',
    label: 'Stiffest frame by a matrix inequality',
    summary: 'The stiffest frame of a given volume, as a nonlinear semidefinite programme.',
    goals: ['min-compliance'],
    handles: [...MODEL, 'order'],
    refuse: (task) =>
      illPosed(task) ??
      tooLarge(blockOrder(task) > LARGEST_BLOCK || task.variables.length > MOST_DENSE_VARIABLES),
    estimate: estimateDense,
    load: async () => driven((await import('../../../solver/design/sizing/frame-nsdp')).FRAME_NSDP),
  },
];
