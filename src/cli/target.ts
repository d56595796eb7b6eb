import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fileError } from '../host/files/file-error';
import { InputError } from '../model/input-error';

/** Before the work starts, so that a slip in the name does not waste a long run. */
export async function requireUsableTarget(file: string, target: string): Promise<void> {
  await stat(dirname(target)).catch((error: unknown) => {
    throw fileError(target, 'written', error);
  });
  const [from, to] = await Promise.all(
    [file, target].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  if (from && to && from.dev === to.dev && from.ino === to.ino) {
    throw InputError.at('--to', 'is the project itself, which would be lost: give another name');
  }
}
