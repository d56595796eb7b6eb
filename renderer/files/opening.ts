import type { FileRef, OpenedProject } from '../../src/host/api';
import { messageOf } from '../../src/model/rpc';
import { liveChecks } from '../checks/live.svelte';
import { batches } from '../explore/batches.svelte';
import { host } from '../host';
import { dialogs } from '../state/dialogs.svelte';
import { doc } from '../state/document.svelte';
import { shown } from '../state/shown.svelte';
import { workspace } from '../state/workspace.svelte';
import { solver } from '../studies/solver.svelte';
import { formatMoment } from './when';
import { save, whenWritten } from './saving';

async function mayStopJobs(): Promise<boolean> {
  if (!solver.run && !batches.busy) return true;
  const answer = await dialogs.ask({
    title: 'A study is still being solved',
    message: 'Closing the project stops it, and its result is lost.',
    choices: [{ value: 'stop', label: 'Stop and close', variant: 'danger' }],
  });
  return answer === 'stop';
}

/** Asks about whatever closing the project would lose. */
export async function mayClose(): Promise<boolean> {
  if (workspace.screen === 'start') return true;
  if (!(await mayStopJobs())) return false;
  await whenWritten();
  if (!doc.modified) return true;
  const answer = await dialogs.ask({
    title: `Save the changes to “${doc.name}”?`,
    message: 'Changes and results that are not saved will be lost.',
    choices: [
      { value: 'discard', label: 'Don’t save', variant: 'danger' },
      { value: 'save', label: 'Save', variant: 'primary' },
    ],
  });
  return answer === 'save' ? save() : answer === 'discard';
}

function dropProjectState(): void {
  solver.abandon();
  batches.abandon();
  liveChecks.reset();
  shown.reset();
}

function enter({ project, file }: OpenedProject, unsaved: boolean): void {
  dropProjectState();
  doc.load(project, file, unsaved);
  workspace.enter();
}

/** After a crash, people open their file again and never see the start screen. */
async function offerRecovery(file: FileRef): Promise<void> {
  const copy = (await host.recoverable()).find(
    ({ fileName, folder }) => fileName === file.name && folder === file.folder,
  );
  if (!copy) return;
  const answer = await dialogs.ask({
    title: `Recover unsaved changes to “${file.name}”?`,
    message: `Kingpost did not close properly. It kept a copy on ${formatMoment(copy.savedAt)}, which the start screen also offers.`,
    choices: [{ value: 'recover', label: 'Recover', variant: 'primary' }],
  });
  if (answer) enter(await host.recover(copy.id), true);
}

/** Puts the project that `read` gives in place of the open one. Nothing changes if it fails or gives none. */
export async function openProject(
  read: () => OpenedProject | null | Promise<OpenedProject | null>,
  unsaved = false,
): Promise<void> {
  if (!(await mayClose())) return;
  try {
    const opened = await read();
    if (!opened) return;
    enter(opened, unsaved);
    if (opened.file && !unsaved) await offerRecovery(opened.file);
  } catch (error) {
    const details = messageOf(error).split('\n');
    await dialogs.ask({
      title: 'The project cannot be opened',
      message: 'The file has not been changed.',
      details,
      choices: [],
    });
  }
}

export function openFile({ handle }: FileRef): Promise<void> {
  return openProject(() => host.openFile(handle));
}

export async function closeProject(): Promise<void> {
  if (!(await mayClose())) return;
  dropProjectState();
  workspace.screen = 'start';
}
