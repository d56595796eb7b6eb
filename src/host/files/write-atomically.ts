import { randomBytes } from 'node:crypto';
import { access, constants, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileError, ignoreMissing } from './file-error';

async function replace(path: string, content: string | Uint8Array): Promise<void> {
  const target = (await realpath(path).catch(ignoreMissing)) ?? path;
  const old = await stat(target).catch(ignoreMissing);
  if (old && !old.isFile()) throw new Error(old.isDirectory() ? 'it is a folder' : 'it is not a plain file');
  // Renaming over a read-only file would succeed, against its owner's wish.
  if (old) await access(target, constants.W_OK);

  const draft = join(dirname(target), `.kingpost-${randomBytes(6).toString('hex')}.tmp`);
  const file = await open(draft, 'wx');
  try {
    try {
      // Some network and FAT volumes have no modes.
      if (old) await file.chmod(old.mode).catch(() => undefined);
      // Unlike one `write`, this goes on after a short write, so a full disk is an error and not a cut file.
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } finally {
    await rm(draft, { force: true });
  }
}

/** At every moment the file holds either all of its old content or all of the new. */
export async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  try {
    await replace(path, content);
  } catch (error) {
    throw fileError(path, 'written', error);
  }
}
