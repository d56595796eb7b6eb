import FileInput from '@lucide/svelte/icons/file-input';
import type { Command } from '../commands/command';
import { dialogs } from '../state/dialogs.svelte';
import ImportDialog from './ImportDialog.svelte';

export const commands: Command[] = [
  {
    key: 'file.import',
    label: 'Import…',
    icon: FileInput,
    shortcut: 'Mod+I',
    menu: 'File',
    group: '3-exchange',
    global: true,
    run: () => dialogs.open(ImportDialog),
  },
];
