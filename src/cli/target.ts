import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Exported } from '../formats/exporters';
import { fileError } from '../host/files/file-error';
import { writeAtomically } from '../host/files/write-atomically';
import { InputError } from '../model/input-error';
import { printable } from './printable';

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

/** Writes the file, then says what its format could not hold. */
export async function writeExported(target: string, { content, notes }: Exported): Promise<void> {
  await writeAtomically(target, content);
  for (const note of notes) console.error(`note: ${printable(note)}`);
}
