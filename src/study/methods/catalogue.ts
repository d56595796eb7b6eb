import type { Method } from './method';
import { LOCAL } from './sizing';

export const CATALOGUE_METHODS: readonly Method[] = [
  {
    ...LOCAL,
    id: 'catalogue-sections',
    label: 'Sections from a catalogue',
    summary:
      'Gives each member or group the lightest section that passes, analyses again, and repeats until no lighter one is found.',
    goals: ['min-volume', 'min-weight'],
    handles: [...LOCAL.handles.filter((feature) => feature !== 'moves' && feature !== 'order'), 'catalogue'],
    needs: ['catalogue'],
    // The lightest section of the catalogue is an answer even where nothing calls for more.
    refuse: undefined,
    rank: () => 50,
    options: [{ key: 'effort', label: 'Search effort', type: 'number', min: 0.01, max: 1000, default: 1 }],
    load: async () => (await import('../../../solver/design/catalogue/choose-sections')).chooseSections,
  },
];
