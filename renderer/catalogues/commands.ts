import type { Command } from '../commands/command';
import { dialogs } from '../state/dialogs.svelte';
import CataloguesDialog from './CataloguesDialog.svelte';

export const commands: Command[] = [
  {
    key: 'study.catalogues',
    label: 'Section catalogues…',
    menu: 'Study',
    group: '9-settings',
    run: () => dialogs.open(CataloguesDialog),
  },
];
