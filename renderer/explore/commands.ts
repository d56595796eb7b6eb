import ChartSpline from '@lucide/svelte/icons/chart-spline';
import Scale from '@lucide/svelte/icons/scale';
import type { Command } from '../commands/command';
import { workspace } from '../state/workspace.svelte';
import { batches } from './batches.svelte';

const seeksDesign = (): boolean => workspace.study !== undefined && workspace.study.goal !== 'analyse';

export const commands: Command[] = [
  {
    key: 'study.compare-methods',
    label: 'Compare methods',
    icon: Scale,
    menu: 'Study',
    group: '2-explore',
    enabled: () => seeksDesign() && !batches.methods?.busy,
    run: async () => {
      workspace.showDock('compare');
      if (workspace.study) await batches.compareMethods(workspace.study);
    },
  },
  {
    key: 'study.sweep',
    label: 'Sweep a parameter',
    icon: ChartSpline,
    menu: 'Study',
    group: '2-explore',
    enabled: seeksDesign,
    run: () => workspace.showDock('sweep'),
  },
];
