import { runAfterTyping } from '../commands/keyboard';
import { buildMenus } from '../commands/menus';
import { commands } from '../commands/registry';
import { mayClose, openFile } from '../files/opening';
import { host, onHost, trackDocument } from '../host';
import { dialogs } from '../state/dialogs.svelte';
import { doc } from '../state/document.svelte';
import { hostInfo } from '../state/host-info.svelte';
import { notify } from '../state/notifications.svelte';
import { preferences } from '../state/preferences.svelte';
import { workspace } from '../state/workspace.svelte';

export async function connectToHost(): Promise<void> {
  onHost({
    command: (key) => dialogs.stack.length === 0 && runAfterTyping(key),
    openRequested: (file) => void openFile(file),
    confirmClose: mayClose,
    disconnected: () => (hostInfo.connected = false),
    autosaveFailed: (reason) => hostInfo.connected && notify.error('No recovery copy could be kept', reason),
  });
  try {
    hostInfo.startup = await host.start();
    preferences.restore(hostInfo.startup.preferences);
  } catch (error) {
    notify.error('Kingpost could not start', error);
  }
}

/** Sends a value to the host each time that it changes. */
function sendChanges<Value>(read: () => Value, send: (value: Value) => Promise<void>, sent?: Value): void {
  let last = JSON.stringify(sent);
  $effect(() => {
    const value = read();
    const text = JSON.stringify(value);
    if (text === last || !hostInfo.connected) return;
    last = text;
    send(value).catch((error) => notify.error('A setting could not be kept', error));
  });
}

/** Keeps the host's title, recovery copy, preferences and native menus in step with the page. */
export function followApplication(): void {
  $effect(() => {
    const { project, file, modified } = doc;
    trackDocument(workspace.screen === 'model' ? { project, file, modified } : undefined);
  });
  sendChanges(
    () => preferences.stored,
    (stored) => host.setPreferences(stored),
    preferences.stored,
  );
  if (hostInfo.startup?.desktop)
    sendChanges(
      () => buildMenus(commands.all, commands.isEnabled),
      (menus) => host.setMenus(menus),
    );
}
