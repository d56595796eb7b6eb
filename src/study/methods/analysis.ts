import type { Feature } from './features';
import type { Method } from './method';

/** What an analysis honours in either theory. */
export const ANY_ANALYSIS: readonly Feature[] = [
  'springs',
  'inclinedRollers',
  'selfWeight',
  'memberLoads',
  'temperature',
  'settlements',
  'minArea',
  'maxArea',
  'areaList',
  'order',
  'stress',
  'memberBuckling',
  'code',
  'stability',
  'displacement',
  'volume',
  'compliance',
];

/** An analysis changes nothing: the check of the structure as it stands is all of its work. */
export const ANALYSIS_METHODS: readonly Method[] = [
  {
    id: 'linear-analysis',
    label: 'Linear analysis',
    summary: 'Forces, displacements, buckling factors and frequencies of the structure as drawn.',
    goals: ['analyse'],
    theories: ['elastic'],
    handles: [...ANY_ANALYSIS, 'beams', 'frequency', 'loadEllipsoid', 'loadBox', 'tolerances'],
    rank: () => 0,
    load:
      async () =>
      ({ structure }) => ({ ending: 'feasible', design: { structure }, iterations: 1 }),
  },
];
