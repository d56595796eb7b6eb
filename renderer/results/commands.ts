import Columns2 from '@lucide/svelte/icons/columns-2';
import Replace from '@lucide/svelte/icons/replace';
import Trash2 from '@lucide/svelte/icons/trash-2';
import type { SavedResult } from '../../src/model/schema';
import { formatCount } from '../../src/model/units';
import type { Command } from '../commands/command';
import { dialogs } from '../state/dialogs.svelte';
import { doc } from '../state/document.svelte';
import { isStale, shown } from '../state/shown.svelte';
import { deleteResults, freshDesign, useDesign } from './actions';
import CompareResultsDialog from './CompareResultsDialog.svelte';

const staleResults = (): SavedResult[] => doc.project.results.filter((saved) => isStale(doc.project, saved));

export const commands: Command[] = [
  {
    key: 'result.use',
    label: 'Use this design',
    icon: Replace,
    menu: 'Study',
    group: '4-results',
    enabled: () => freshDesign() !== undefined && shown.study?.goal !== 'analyse',
    run: () => shown.current && useDesign(shown.current),
  },
  {
    key: 'result.compare',
    label: 'Compare results…',
    icon: Columns2,
    menu: 'Study',
    group: '4-results',
    enabled: () => doc.project.results.length > 1,
    run: () => dialogs.open(CompareResultsDialog),
  },
  {
    key: 'result.delete',
    label: 'Delete result…',
    icon: Trash2,
    menu: 'Study',
    group: '4-results',
    enabled: () => shown.isKept,
    run: () => shown.current && deleteResults([shown.current], `Delete “${shown.current.label}”?`),
  },
  {
    key: 'result.delete-stale',
    label: 'Delete out-of-date results…',
    menu: 'Study',
    group: '4-results',
    enabled: () => staleResults().length > 0,
    run: () =>
      deleteResults(staleResults(), `Delete ${formatCount(staleResults().length, 'out-of-date result')}?`),
  },
];
