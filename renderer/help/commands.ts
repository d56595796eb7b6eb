import BookOpen from '@lucide/svelte/icons/book-open';
import type { Command } from '../commands/command';
import { dialogs } from '../state/dialogs.svelte';

let isOpen = false;

async function openManual(): Promise<void> {
  // F1 can come again while the pages are still loading.
  if (isOpen) return;
  isOpen = true;
  try {
    await dialogs.open((await import('./ManualDialog.svelte')).default);
  } finally {
    isOpen = false;
  }
}

export const commands: Command[] = [
  {
    key: 'help.manual',
    label: 'Manual',
    icon: BookOpen,
    shortcut: 'F1',
    menu: 'Help',
    global: true,
    run: openManual,
  },
];
