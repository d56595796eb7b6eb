import { messageOf } from '../../src/model/rpc';
import { serialiseProject } from '../../src/model/write-project';
import { download, host } from '../host';
import { dialogs } from '../state/dialogs.svelte';
import { doc } from '../state/document.svelte';

// Each of these says whether the project is now safely in a file.

async function afterFailure(error: unknown): Promise<boolean> {
  const answer = await dialogs.ask({
    title: 'The project was not saved',
    message: 'Your work is still open here, and any earlier file is as it was.',
    details: [messageOf(error)],
    choices: [{ value: 'elsewhere', label: 'Save as…', variant: 'primary' }],
  });
  return answer === 'elsewhere' && saveAs();
}

async function afterChangeOnDisk(): Promise<boolean> {
  const answer = await dialogs.ask({
    title: `“${doc.name}” has changed on disk`,
    message:
      'Something else has changed the file since you opened or saved it. Replacing it loses those changes.',
    choices: [
      { value: 'replace', label: 'Replace', variant: 'danger' },
      { value: 'elsewhere', label: 'Save as…', variant: 'primary' },
    ],
  });
  return answer === 'replace' ? save(true) : answer === 'elsewhere' && saveAs();
}

export async function saveAs(): Promise<boolean> {
  const { project, opened } = doc;
  try {
    const file = await host.saveAs({ project, handle: doc.file?.handle });
    if (file && doc.opened === opened) doc.markSaved(project, file);
    return file !== null;
  } catch (error) {
    return afterFailure(error);
  }
}

let writing: Promise<unknown> = Promise.resolve();

/** Until a save under way has ended, the project still counts as modified. */
export async function whenWritten(): Promise<void> {
  await Promise.allSettled([writing]);
}

export async function save(overwrite = false): Promise<boolean> {
  const { project, file, opened } = doc;
  if (!file) return saveAs();
  try {
    writing = host.save({ handle: file.handle, project, overwrite });
    if ((await writing) === 'changed-on-disk') return afterChangeOnDisk();
    if (doc.opened === opened) doc.markSaved(project, file);
    return true;
  } catch (error) {
    return afterFailure(error);
  }
}

/** The way out when the host has gone. */
export function downloadCopy(): void {
  download(doc.file?.name ?? `${doc.project.name}.kingpost`, serialiseProject(doc.project));
}
