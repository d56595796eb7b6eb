import BadgeCheck from '@lucide/svelte/icons/badge-check';
import type { Command } from '../commands/command';
import { freshDesign } from '../results/actions';
import { doc } from '../state/document.svelte';
import { shown } from '../state/shown.svelte';
import { solver } from '../studies/solver.svelte';
import { isUnproved, proofOf, startingFrom } from './proving';

export const commands: Command[] = [
  {
    key: 'result.prove',
    label: 'Prove it',
    icon: BadgeCheck,
    menu: 'Study',
    group: '4-results',
    enabled() {
      const saved = freshDesign();
      return saved !== undefined && shown.isKept && isUnproved(saved) && !solver.busy;
    },
    run() {
      const saved = freshDesign();
      return saved && solver.solve(proofOf(saved.asked), startingFrom(doc.project, saved.result));
    },
  },
];
