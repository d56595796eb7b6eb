import FileOutput from '@lucide/svelte/icons/file-output';
import FilePlus from '@lucide/svelte/icons/file-plus';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import House from '@lucide/svelte/icons/house';
import Save from '@lucide/svelte/icons/save';
import type { Command } from '../commands/command';
import { host } from '../host';
import { dialogs } from '../state/dialogs.svelte';
import ExportDialog from './ExportDialog.svelte';
import NewProjectDialog from './NewProjectDialog.svelte';
import { closeProject, openProject } from './opening';
import { save, saveAs } from './saving';

export const commands: Command[] = [
  {
    key: 'file.new',
    label: 'New project…',
    icon: FilePlus,
    shortcut: 'Mod+N',
    menu: 'File',
    group: '1-open',
    global: true,
    run: () => dialogs.open(NewProjectDialog),
  },
  {
    key: 'file.open',
    label: 'Open…',
    icon: FolderOpen,
    shortcut: 'Mod+O',
    menu: 'File',
    group: '1-open',
    global: true,
    run: () => openProject(() => host.open()),
  },
  {
    key: 'file.save',
    label: 'Save',
    icon: Save,
    shortcut: 'Mod+S',
    menu: 'File',
    group: '2-save',
    run: () => save(),
  },
  {
    key: 'file.save-as',
    label: 'Save as…',
    shortcut: 'Mod+Shift+S',
    menu: 'File',
    group: '2-save',
    run: saveAs,
  },
  {
    key: 'file.export',
    label: 'Export…',
    icon: FileOutput,
    shortcut: 'Mod+E',
    menu: 'File',
    group: '3-exchange',
    run: () => dialogs.open(ExportDialog),
  },
  {
    key: 'file.close',
    label: 'Close project',
    icon: House,
    menu: 'File',
    group: '9-close',
    run: closeProject,
  },
];
