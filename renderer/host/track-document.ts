import type { FileRef } from '../../src/host/api';
import { messageOf } from '../../src/model/rpc';
import type { Project } from '../../src/model/schema';
import { host, reportAutosaveFailure } from './connection';

interface DocumentState {
  project: Project;
  file?: FileRef;
  modified: boolean;
}

const SHORTEST_DELAY_MS = 1000;
const LONGEST_DELAY_MS = 30_000;
/** A large project is copied less often, so that copying takes no more than this share of the time. */
const AUTOSAVE_SHARE = 0.1;

let unsaved: DocumentState | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
let delayMs = SHORTEST_DELAY_MS;
let failing = false;

async function autosave(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const started = performance.now();
  try {
    await host.autosave(unsaved ? { project: unsaved.project, handle: unsaved.file?.handle } : null);
    failing = false;
    const fairDelay = (performance.now() - started) / AUTOSAVE_SHARE;
    delayMs = Math.min(Math.max(fairDelay, SHORTEST_DELAY_MS), LONGEST_DELAY_MS);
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
  if (modified) timer ??= setTimeout(autosave, delayMs);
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
