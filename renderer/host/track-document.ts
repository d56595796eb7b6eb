import type { FileRef } from '../../src/host/api';
import { messageOf } from '../../src/model/rpc';
import type { Project } from '../../src/model/schema';
import { host, reportAutosaveFailure } from './connection';

export interface DocumentState {
  project: Project;
  file?: FileRef;
  modified: boolean;
}

const AUTOSAVE_DELAY_MS = 1000;

let unsaved: DocumentState | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let failing = false;

async function autosave(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  try {
    await host.autosave(unsaved ? { project: unsaved.project, handle: unsaved.file?.handle } : null);
    failing = false;
  } catch (error) {
    if (!failing) reportAutosaveFailure(messageOf(error));
    failing = true;
  }
}

/** Call on every change. It keeps the title, the recovery copy and the question before closing up to date. */
export function trackDocument(state: DocumentState | undefined): void {
  const modified = state?.modified ?? false;
  const name = state && `${modified ? '• ' : ''}${state.file?.name ?? state.project.name}`;
  const title = name ? `${name} – Kingpost` : 'Kingpost';
  const hadUnsaved = unsaved !== undefined;
  if (title !== document.title || modified !== hadUnsaved)
    void host.setWindowState.asEvent({ title, modified });
  document.title = title;

  unsaved = modified ? state : undefined;
  // The timer is not restarted, so that steady editing cannot put the copy off for ever.
  if (modified) timer ??= setTimeout(autosave, AUTOSAVE_DELAY_MS);
  else if (hadUnsaved) void autosave();
}

// Electron asks through `confirmClose`; a browser allows its own question alone.
if (!window.kingpostHost) {
  addEventListener('beforeunload', (event) => {
    if (!unsaved) return;
    void autosave();
    event.preventDefault();
  });
}
