import { readFile, stat } from 'node:fs/promises';
import { InputError } from '../../model/input-error';
import { readProject } from '../../model/read-project';
import type { Project } from '../../model/schema';
import { fileError } from './file-error';

const MEBIBYTE = 2 ** 20;
export const LARGEST_FILE = 256 * MEBIBYTE;

async function readBytes(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > LARGEST_FILE) {
      throw new Error(`it is larger than the limit of ${LARGEST_FILE / MEBIBYTE} MiB`);
    }
    return await readFile(path);
  } catch (error) {
    throw fileError(path, 'read', error);
  }
}

/** Puts the file's name before the place of each problem. */
export function inFile(name: string, error: unknown): unknown {
  if (!(error instanceof InputError)) return error;
  return new InputError(
    error.problems.map((problem) => ({
      ...problem,
      place: problem.place ? `${name}: ${problem.place}` : name,
    })),
  );
}

export function readNamedProject(name: string, bytes: Uint8Array): Project {
  try {
    return readProject(bytes);
  } catch (error) {
    throw inFile(name, error);
  }
}

export async function readProjectFile(
  path: string,
  name = path,
): Promise<{ project: Project; bytes: Uint8Array }> {
  const bytes = await readBytes(path);
  return { project: readNamedProject(name, bytes), bytes };
}
