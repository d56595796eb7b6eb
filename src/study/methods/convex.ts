import { refusalOf, sizeOf } from '../../../solver/design/convex/scope';
import { formatCount } from '../../model/units';
import type { Method } from './method';

/** Operations an iteration: a few seconds for the whole solve, and many minutes. */
const [LARGE_FLOPS, TOO_SLOW_FLOPS] = [2e9, 3e11];

export const CONVEX_METHODS: readonly Method[] = [
  {
    id: 'compliance-sdp',
    label: 'Convex sizing',
    summary:
      'The proved best areas under limits on volume, stiffness and frequency, for known or uncertain loads.',
    goals: ['min-volume', 'min-weight', 'min-compliance', 'max-frequency'],
    theories: ['elastic'],
    handles: [
      'beams',
      'springs',
      'inclinedRollers',
      'selfWeight',
      'memberLoads',
      'candidates',
      'groups',
      'minArea',
      'maxArea',
      'order',
      'volume',
      'compliance',
      'frequency',
      'loadEllipsoid',
      'loadBox',
    ],
    refuse: refusalOf,
    rank: (task) => (sizeOf(task).flops < TOO_SLOW_FLOPS ? 10 : 90),
    estimate(task) {
      const { candidates, bytes, flops } = sizeOf(task);
      const { nodes, members } = task.structure;
      const counts = [formatCount(nodes.length, 'node')];
      if (members.length > 0) counts.push(formatCount(members.length, 'member'));
      if (candidates > 0) counts.push(formatCount(candidates, 'candidate bar'));
      return { size: counts.join(', '), bytes, large: flops > LARGE_FLOPS || candidates > 50_000 };
    },
    load: async () => (await import('../../../solver/design/convex/compliance-sdp')).complianceSdp,
  },
];
