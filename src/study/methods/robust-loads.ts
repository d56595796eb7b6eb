import type { DesignMethod } from '../../../solver/design/outcome';
import { blockOrder, hasLocalLimits } from '../../../solver/design/sizing/scope';
import type { Sizer } from '../../../solver/design/sizing/sizer';
import type { Task } from '../../../solver/design/task';
import { lu } from '../../../solver/linalg/lu';
import { fromRows } from '../../../solver/linalg/matrix';
import { addNodalLoads } from '../../../solver/mechanics/members/end-loads';
import { Freedoms } from '../../../solver/mechanics/model/freedoms';
import type { Estimate } from '../../model/studies/plan';
import { formatCount } from '../../model/units';
import type { Feature } from './features';
import { LAYOUT_METHODS } from './layout';
import type { Method } from './method';
import { EVERYTHING, illPosed, tooLarge } from './sizing';

const TRUSS: Feature[] = ['springs', 'inclinedRollers', 'groups', 'minArea', 'maxArea', 'volume'];
const LOADED: Feature[] = [...TRUSS, 'selfWeight', 'memberLoads', 'loadEllipsoid', 'loadBox'];

/** Sizes beyond which a method takes many minutes. */
const MOST_CUTTING_PLANE_AREAS = 300;
const MOST_SDP_FREEDOMS = 48;
const MOST_MPEC_UNKNOWNS = 30_000;
const MOST_EIGENVALUES = 600;
const MOST_LAYOUT_PATTERNS = 12;

const patternCount = ({ uncertainty }: Task): number => uncertainty.loads?.patterns.length ?? 0;

function estimate(task: Task, largeFrom: number): Estimate {
  const { members, nodes } = task.structure;
  const patterns = patternCount(task);
  const rows = 4 * members.length * Math.max(1, task.loadings.length);
  return {
    size: [
      formatCount(members.length, 'member'),
      ...(patterns > 0 ? [formatCount(patterns, 'load pattern')] : []),
    ].join(', '),
    bytes:
      2e4 * members.length +
      8 * (patterns * (6 * nodes.length + 2 * rows) + 0.5 * rows * task.variables.length),
    large: members.length > largeFrom,
  };
}

function refuseRobust(task: Task): string | undefined {
  const { goal, limits, uncertainty } = task;
  if (!uncertainty.loads) return 'needs uncertain loads';
  if (goal !== 'max-robustness') return illPosed(task);
  if (!hasLocalLimits(task) && limits.compliance === undefined && limits.stability === undefined)
    return 'needs a limit that loads bear on, such as stress or displacement: without one, any design takes any load';
  return illPosed({ ...task, goal: 'min-compliance' });
}

function refuseLayout(task: Task): string | undefined {
  if (task.caseCount === 0) return 'needs a nominal load case';
  if (task.candidates?.minArea) return 'cannot take a minimum area on candidate bars';
  if (patternCount(task) * task.caseCount <= MOST_LAYOUT_PATTERNS) return undefined;
  return `cannot take more than ${MOST_LAYOUT_PATTERNS} load patterns × cases: make the load uncertain at fewer nodes`;
}

/** Whether the patterns can make any load on the free translations, and each in one way only. */
function spansFreedoms({ structure, uncertainty }: Task): boolean {
  const freedoms = new Freedoms({
    ...structure,
    members: structure.members.map((bar) => ({ ...bar, area: 1 })),
  });
  const patterns = uncertainty.loads?.patterns ?? [];
  const columns = patterns.map((pattern) =>
    freedoms.reduce(addNodalLoads(new Float64Array(freedoms.places), pattern)),
  );
  return patterns.length === freedoms.count && lu(fromRows(columns)) !== undefined;
}

async function driven(sizer: Sizer): Promise<DesignMethod> {
  return (await import('../../../solver/design/robust/methods/route')).sizeRobustlyWith(sizer);
}

const NONSMOOTH = {
  theories: ['elastic'],
  refuse: (task) => illPosed(task) ?? tooLarge(task.variables.length > MOST_CUTTING_PLANE_AREAS),
  estimate: (task) => estimate(task, 40),
} satisfies Partial<Method>;

export const ROBUST_LOAD_METHODS: readonly Method[] = [
  {
    id: 'worst-case-sqp',
    label: 'Sizing for the worst loads',
    summary: 'Sizes each member and limit for its own worst load, found exactly. Takes any mix of limits.',
    goals: ['min-volume', 'min-weight', 'min-compliance', 'max-robustness', 'max-frequency'],
    theories: ['elastic'],
    handles: [...EVERYTHING.filter((feature) => feature !== 'code'), 'loadEllipsoid', 'loadBox'],
    refuse: refuseRobust,
    rank: () => 45,
    estimate: (task) => estimate(task, 60),
    load: async () => (await import('../../../solver/design/robust/methods/route')).sizeForWorstLoads,
  },
  {
    id: 'robust-layout',
    label: 'Layout, then sizing for the worst loads',
    summary:
      'Picks candidate bars for each uncertain load in turn, and sizes them for the worst combination.',
    goals: ['min-volume', 'min-weight'],
    theories: ['elastic'],
    handles: [
      ...EVERYTHING.filter((feature) => feature !== 'code' && feature !== 'moves'),
      'candidates',
      'loadEllipsoid',
      'loadBox',
    ],
    needs: ['candidates'],
    refuse: (task) => refuseRobust(task) ?? refuseLayout(task),
    rank: () => 45,
    estimate: LAYOUT_METHODS[0].estimate,
    load: async () =>
      (await import('../../../solver/design/robust/methods/layout-route')).layOutForWorstLoads,
  },
  {
    id: 'sequential-sdp',
    label: 'Most robust truss by semidefinite steps',
    summary: 'The truss that takes the largest stray load, by steps that never lower its robustness.',
    goals: ['max-robustness'],
    theories: ['elastic'],
    handles: [...TRUSS, 'order', 'stress', 'displacement', 'loadEllipsoid'],
    refuse: (task) =>
      refuseRobust(task) ??
      tooLarge(blockOrder(task) > MOST_SDP_FREEDOMS) ??
      (spansFreedoms(task)
        ? undefined
        : 'needs one independent load pattern for each free translation, as "all" gives'),
    estimate: (task) => estimate(task, 15),
    load: async () =>
      (await import('../../../solver/design/robust/methods/sequential-sdp')).sizeBySequentialSdp,
  },
  {
    id: 'implicit-mpec',
    label: 'Worst loads as unknowns',
    summary: 'The lightest design for a box of loads, found together with the worst load of each limit.',
    goals: ['min-volume', 'min-weight'],
    theories: ['elastic'],
    handles: [
      ...TRUSS,
      'beams',
      'selfWeight',
      'memberLoads',
      'order',
      'stress',
      'memberBuckling',
      'displacement',
      'loadBox',
    ],
    needs: ['loadBox'],
    options: [
      {
        key: 'smoothing',
        label: 'Smoothing function',
        type: 'choice',
        choices: { 'fischer-burmeister': 'Fischer–Burmeister', chks: 'Chen–Harker–Kanzow–Smale' },
        default: 'fischer-burmeister',
      },
    ],
    refuse(task) {
      const { stress, memberBuckling, displacement } = task.limits;
      const limits =
        displacement.length + (Number(stress) + Number(memberBuckling)) * task.structure.members.length;
      const isTooLarge = 3 * limits * patternCount(task) > MOST_MPEC_UNKNOWNS;
      return (
        illPosed(task) ??
        (isTooLarge
          ? 'cannot take this many limits and load patterns, as each pair brings three unknowns'
          : undefined)
      );
    },
    estimate: (task) => estimate(task, 8),
    load: async () =>
      driven((await import('../../../solver/design/robust/methods/implicit-mpec')).IMPLICIT_MPEC),
  },
  {
    id: 'smoothing-apg',
    label: 'Stiffest truss by accelerated gradients',
    summary:
      'The stiffest truss for a load that may point anywhere, by many cheap steps, with a proved bound.',
    goals: ['min-compliance'],
    theories: ['elastic'],
    handles: [...TRUSS, 'loadEllipsoid'],
    needs: ['loadEllipsoid', 'volume'],
    options: [{ key: 'steps', label: 'Most steps', type: 'number', integer: true, min: 1, default: 4000 }],
    refuse: (task) =>
      task.caseCount > 0
        ? 'cannot take a nominal load: give the study no load case, and put the whole load in the patterns'
        : tooLarge(patternCount(task) > MOST_EIGENVALUES),
    estimate: (task) => estimate(task, 200),
    load: async () => (await import('../../../solver/design/robust/methods/smoothing-apg')).sizeBySmoothing,
  },
  {
    ...NONSMOOTH,
    id: 'nfda',
    label: 'Nonsmooth feasible directions',
    summary: 'Safe steps by cutting planes, for a truss under worst-case compliance and frequency limits.',
    goals: ['min-volume', 'min-weight', 'min-compliance'],
    handles: [...LOADED, 'compliance', 'frequency'],
    load: async () => driven((await import('../../../solver/design/robust/methods/nonsmooth')).NFDA),
  },
  {
    ...NONSMOOTH,
    id: 'nfdna',
    label: 'Nonconvex feasible directions',
    summary: 'Safe steps by cutting planes to the stiffest truss or frame, or its highest frequency.',
    goals: ['min-compliance', 'max-frequency'],
    handles: [...LOADED, 'beams'],
    load: async () => driven((await import('../../../solver/design/robust/methods/nonsmooth')).NFDNA),
  },
];
