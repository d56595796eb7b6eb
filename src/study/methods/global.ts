import {
  freeAreaCount,
  hierarchyOf,
  HIGHEST_ORDER,
  inertiaPowers,
  lowestOrder,
  relaxationSize,
} from '../../../solver/design/global/scope';
import { blockOrder } from '../../../solver/design/sizing/scope';
import type { Task } from '../../../solver/design/task';
import type { Estimate } from '../../model/studies/plan';
import { formatCount } from '../../model/units';
import { FEATURES, type Feature } from './features';
import type { Method } from './method';
import { LOCAL } from './sizing';

const MODEL: Feature[] = [
  'springs',
  'inclinedRollers',
  'selfWeight',
  'memberLoads',
  'groups',
  'minArea',
  'maxArea',
  'order',
  'volume',
];
/** What only the proof of the lightest truss covers. */
const LIGHTEST_ONLY: Feature[] = ['stress', 'memberBuckling', 'displacement', 'compliance', 'jointCost'];

/** Beyond these, even the first bound takes minutes: bars times loadings, and a frame's unknowns and areas. */
const [MOST_BAR_CASES, MOST_UNKNOWNS, MOST_FRAME_AREAS] = [1000, 1000, 300];
/** Up to these, a proof is tried unasked. */
const [FEW_AREAS, FEW_BAR_CASES, FEW_UNKNOWNS] = [12, 40, 60];

const barCases = ({ structure, loadings }: Task): number => structure.members.length * loadings.length;

function refuseAny(task: Task): string | undefined {
  if (task.structure.members.some(({ section }) => inertiaPowers(section).some((part) => part < 0)))
    return 'cannot take a section law with a negative term';
  const isFree =
    task.goal === 'min-weight' && task.structure.members.some((m) => m.material.unitWeight === 0);
  return isFree ? 'needs a unit weight above 0 for every member' : LOCAL.refuse(task);
}

function refuseProof(task: Task): string | undefined {
  const tooLarge = 'cannot take a model this large: a proof is practical up to about a dozen areas';
  if (task.goal !== 'min-compliance') {
    if (FEATURES.beams.presentIn(task))
      return 'cannot take beams in the lightest design, only in the stiffest';
    return refuseAny(task) ?? (barCases(task) > MOST_BAR_CASES ? tooLarge : undefined);
  }
  const beyond = LIGHTEST_ONLY.filter((feature) => FEATURES[feature].presentIn(task));
  if (beyond.length > 0) {
    const words = new Intl.ListFormat('en-GB', { type: 'disjunction' });
    return `cannot take ${words.format(beyond.map((feature) => FEATURES[feature].words))} in the stiffest design`;
  }
  const isLarge = blockOrder(task) > MOST_UNKNOWNS || freeAreaCount(task) > MOST_FRAME_AREAS;
  return refuseAny(task) ?? (isLarge ? tooLarge : undefined);
}

function isSmall(task: Task): boolean {
  const isLight =
    task.goal === 'min-compliance' ? blockOrder(task) <= FEW_UNKNOWNS : barCases(task) <= FEW_BAR_CASES;
  return isLight && freeAreaCount(task) <= FEW_AREAS;
}

function refuseMoments(task: Task): string | undefined {
  const lowest = lowestOrder(task);
  const asked = task.settings.options.order;
  // An order that is no whole number in range is refused with the other options.
  const order =
    Number.isInteger(asked) && Number(asked) >= 1 && Number(asked) <= HIGHEST_ORDER ? Number(asked) : lowest;
  if (order < lowest) return 'needs order 2 at least for a section law with a cubic term';
  const { fits, moments, block } = relaxationSize(task, { order, basis: 'powers' });
  const size = `${formatCount(moments, 'moment')} and a matrix of ${formatCount(block, 'row')}`;
  return (
    refuseAny(task) ?? (fits ? undefined : `cannot fit the relaxation of order ${order}, with about ${size}`)
  );
}

/** Most proofs end by order 3. */
function estimateMoments(task: Task): Estimate {
  const last = Number(task.settings.options.order ?? 3);
  const levels = hierarchyOf(task).filter(({ order, basis }) => order <= last && basis === 'powers');
  const level = levels.at(-1) ?? { order: lowestOrder(task), basis: 'powers' };
  const { moments, block, bytes } = relaxationSize(task, level);
  return {
    size: `${formatCount(freeAreaCount(task), 'area')}, about ${formatCount(moments, 'moment')} at order ${level.order}`,
    bytes,
    large: moments > 500 || block > 200,
  };
}

const PROOF = {
  goals: ['min-volume', 'min-weight', 'min-compliance'],
  theories: ['elastic'],
  handles: ['beams', ...MODEL, ...LIGHTEST_ONLY],
} satisfies Partial<Method>;

export const GLOBAL_METHODS: readonly Method[] = [
  {
    ...PROOF,
    id: 'starts-then-proof',
    label: 'Several starts, then a proof',
    summary:
      'The best of several local optima, then about a second of branch and bound to prove it or better it.',
    refuse: refuseProof,
    rank: (task) => (isSmall(task) ? 45 : undefined),
    estimate: LOCAL.estimate,
    load: async () => (await import('../../../solver/design/global/branch-and-bound')).startsThenProof,
  },
  {
    ...PROOF,
    id: 'branch-and-bound',
    label: 'Branch and bound',
    summary:
      'The lightest truss or the stiffest frame, with proof. Beyond about a dozen areas, stop it for a bound.',
    refuse: refuseProof,
    estimate: (task) => ({ ...LOCAL.estimate(task), large: !isSmall(task) }),
    load: async () => (await import('../../../solver/design/global/branch-and-bound')).branchAndBound,
  },
  {
    id: 'moment-sos',
    label: 'Moment hierarchy',
    summary:
      'The stiffest frame of a few members, with proof, from semidefinite relaxations of rising order.',
    goals: ['min-compliance'],
    theories: ['elastic'],
    handles: ['beams', ...MODEL],
    options: [
      { key: 'order', label: 'Highest order', type: 'number', integer: true, min: 1, max: HIGHEST_ORDER },
    ],
    refuse: refuseMoments,
    estimate: estimateMoments,
    load: async () => (await import('../../../solver/design/global/moment-sos')).momentSos,
  },
];
