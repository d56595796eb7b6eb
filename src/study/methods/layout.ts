import type * as Layout from '../../../solver/design/layout/layout';
import { layoutSize } from '../../../solver/design/layout/size';
import { pricePerVolume, withinVolume } from '../../../solver/design/layout/volume-limit';
import type { Task } from '../../../solver/design/task';
import type { Estimate } from '../../model/studies/plan';
import { formatCount } from '../../model/units';
import { type Feature, FEATURES, featuresOf } from './features';
import type { Method } from './method';

/** A job takes about a hundred iterations, so this much in each is a few seconds in all. */
const LARGE_FLOPS = 1e9;
const FEW_CANDIDATES = 200;

const ELASTIC_FEATURES: readonly Feature[] = [
  'stress',
  'candidates',
  'springs',
  'inclinedRollers',
  'selfWeight',
  'memberLoads',
  'groups',
  'minArea',
  'jointCost',
];
const PLASTIC_FEATURES: readonly Feature[] = [...ELASTIC_FEATURES, 'maxArea', 'volume'];
/** With any of these, the lightest plastic design for one load case need not be statically determinate. */
const INDETERMINATE: readonly Feature[] = ['springs', 'groups', 'minArea', 'maxArea'];

function estimate(task: Task): Estimate {
  const { nodes, members } = task.structure;
  const { candidates, bytes, flops } = layoutSize(task);
  const parts = [formatCount(nodes.length, 'node')];
  if (members.length > 0) parts.push(formatCount(members.length, 'member'));
  if (task.candidates) {
    const count = candidates.exact ? candidates.count : Number(candidates.count.toPrecision(2));
    parts.push(`${candidates.exact ? '' : 'about '}${formatCount(count, 'candidate bar')}`);
  }
  return { size: parts.join(', '), bytes, large: flops > LARGE_FLOPS };
}

function refuse(task: Task): string | undefined {
  const { goal, structure, candidates, limits } = task;
  if (limits.volume !== undefined && pricePerVolume(task) === undefined) {
    return 'cannot take a volume limit together with a joint cost, or with materials of different weights';
  }
  if (candidates && candidates.minArea > 0) {
    return 'cannot give candidate bars a minimum area, as most of them must vanish: set minArea on the members instead';
  }
  const parts = candidates ? [candidates, ...structure.members] : structure.members;
  const weightless = goal === 'min-weight' && parts.some(({ material }) => material.unitWeight <= 0);
  return weightless ? 'needs a unit weight above zero for every material, to minimise weight' : undefined;
}

/** Some lightest plastic truss for one case is statically determinate, so it is the lightest elastic one too. */
function refuseElastic(task: Task): string | undefined {
  if (task.theory !== 'elastic') return undefined;
  if (task.caseCount > 1) return 'needs plastic theory for more than one load case';
  const feature = featuresOf(task).find((present) => INDETERMINATE.includes(present));
  return feature && `needs plastic theory to take ${FEATURES[feature].words}`;
}

/** Several cases give many local optima. Among few bars, `layout-sizing` can afford to look for a better one. */
function isSmallWithSeveralCases(task: Task): boolean {
  return task.caseCount > 1 && layoutSize(task).candidates.count <= FEW_CANDIDATES;
}

const COMMON = {
  goals: ['min-volume', 'min-weight'],
  options: [{ key: 'symmetry', label: 'Use mirror symmetry', type: 'switch', default: true }],
  estimate,
  refuse,
} satisfies Partial<Method>;

const loadLayout = (): Promise<typeof Layout> => import('../../../solver/design/layout/layout');

export const LAYOUT_METHODS: readonly Method[] = [
  {
    ...COMMON,
    id: 'layout-lp',
    label: 'Lightest layout',
    summary:
      'Picks bars and sizes for strength alone, by linear programming, and proves that no truss is lighter.',
    theories: ['plastic', 'elastic'],
    handles: PLASTIC_FEATURES,
    needs: ['stress'],
    refuse: (task) => refuse(task) ?? refuseElastic(task),
    rank: () => 10,
    load: async () => withinVolume((await loadLayout()).plasticLayout),
  },
  {
    ...COMMON,
    id: 'layout-sdp',
    label: 'Lightest stable layout',
    summary:
      'Picks bars, sizes and bracing for strength and global stability, and proves that no truss is lighter.',
    theories: ['plastic'],
    handles: [...PLASTIC_FEATURES, 'stability'],
    needs: ['stress', 'stability'],
    rank: () => 10,
    load: async () => withinVolume((await loadLayout()).plasticLayout),
  },
  {
    ...COMMON,
    id: 'layout-nsdp',
    label: 'Elastic stable layout',
    summary:
      'Makes the lightest stable layout elastically compatible: a local optimum, with a proved bound below it.',
    theories: ['elastic'],
    handles: [...ELASTIC_FEATURES, 'stability'],
    needs: ['stress', 'stability'],
    rank: (task) => (task.candidates && !isSmallWithSeveralCases(task) ? 20 : undefined),
    load: async () => (await loadLayout()).elasticLayout,
  },
];
