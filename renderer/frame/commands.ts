import Keyboard from '@lucide/svelte/icons/keyboard';
import PanelBottom from '@lucide/svelte/icons/panel-bottom';
import Redo2 from '@lucide/svelte/icons/redo-2';
import Search from '@lucide/svelte/icons/search';
import Undo2 from '@lucide/svelte/icons/undo-2';
import type { Command } from '../commands/command';
import { dialogs } from '../state/dialogs.svelte';
import { doc } from '../state/document.svelte';
import { hostInfo } from '../state/host-info.svelte';
import { preferences } from '../state/preferences.svelte';
import { workspace } from '../state/workspace.svelte';
import CommandPalette from './CommandPalette.svelte';
import ShortcutsDialog from './ShortcutsDialog.svelte';

/** One command for each value of a preference. */
function choices<Key extends 'theme' | 'units'>(
  key: Key,
  submenu: string,
  labels: [(typeof preferences)[Key], string][],
): Command[] {
  return labels.map(([value, label]) => ({
    key: `${key}.${value?.toLowerCase() ?? 'auto'}`,
    label,
    menu: 'View',
    submenu,
    group: '9-window',
    global: true,
    checked: () => preferences[key] === value,
    run: () => (preferences[key] = value),
  }));
}

function stepLabel(verb: string, step: string | undefined): string {
  return step ? `${verb} ${step[0].toLowerCase()}${step.slice(1)}` : verb;
}

const redo = { enabled: () => doc.redoLabel !== undefined, run: () => doc.redo() };

export const commands: Command[] = [
  {
    key: 'edit.undo',
    get label() {
      return stepLabel('Undo', doc.undoLabel);
    },
    icon: Undo2,
    shortcut: 'Mod+Z',
    menu: 'Edit',
    group: '0-history',
    enabled: () => doc.undoLabel !== undefined,
    run: () => doc.undo(),
  },
  {
    key: 'edit.redo',
    get label() {
      return stepLabel('Redo', doc.redoLabel);
    },
    icon: Redo2,
    shortcut: 'Mod+Shift+Z',
    menu: 'Edit',
    group: '0-history',
    ...redo,
  },
  { key: 'edit.redo-y', label: 'Redo', shortcut: 'Mod+Y', ...redo },
  {
    key: 'window.dock',
    label: 'Bottom panel',
    icon: PanelBottom,
    shortcut: 'Mod+J',
    menu: 'View',
    group: '9-window',
    checked: () => workspace.dockOpen,
    run: () => (workspace.dockOpen = !workspace.dockOpen),
  },
  ...choices('theme', 'Theme', [
    [undefined, 'As the system'],
    ['light', 'Light'],
    ['dark', 'Dark'],
  ]),
  ...choices('units', 'Display units', [
    [undefined, 'As the file'],
    ['SI', 'SI'],
    ['US', 'US customary'],
  ]),
  {
    key: 'help.palette',
    label: 'Find a command…',
    icon: Search,
    shortcut: 'Mod+K',
    menu: 'Help',
    global: true,
    run: () => dialogs.open(CommandPalette),
  },
  {
    key: 'help.shortcuts',
    label: 'Keyboard shortcuts',
    icon: Keyboard,
    shortcut: 'Shift+F1',
    menu: 'Help',
    global: true,
    run: () => dialogs.open(ShortcutsDialog),
  },
  {
    key: 'help.about',
    label: 'About Kingpost',
    menu: 'Help',
    group: 'about',
    global: true,
    run: () =>
      dialogs.ask({
        title: `Kingpost ${hostInfo.startup?.version}`,
        message:
          'Kingpost designs trusses and frames, and checks each design against the limits of its study. Connections, and whatever a study leaves out, remain for the engineer to check.',
        choices: [],
      }),
  },
];
