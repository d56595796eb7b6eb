import Hammer from '@lucide/svelte/icons/hammer';
import type { Command } from '../commands/command';
import { freshDesign } from '../results/actions';
import { dialogs } from '../state/dialogs.svelte';
import { doc } from '../state/document.svelte';
import { shown } from '../state/shown.svelte';
import { solver } from '../studies/solver.svelte';
import BuildableDialog from './BuildableDialog.svelte';

export const commands: Command[] = [
  {
    key: 'result.buildable',
    label: 'Make buildable…',
    icon: Hammer,
    menu: 'Study',
    group: '4-results',
    enabled: () => freshDesign() !== undefined && shown.isKept && !solver.busy,
    run() {
      const saved = freshDesign();
      return saved && dialogs.open(BuildableDialog, { project: doc.project, saved });
    },
  },
];
