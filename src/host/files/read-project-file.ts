import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { requireReadableSize, SIZE_LIMITS } from '../../model/size-limits';
import { inFile } from '../../model/input-error';
import { readProject } from '../../model/read-project';
import type { Project } from '../../model/schema';
import { fileError } from './file-error';

export async function readBytes(path: string): Promise<Uint8Array> {
  try {
    const status = await stat(path);
    requireReadableSize(status.size);
    if (status.isFile()) return await readFile(path);
    // A pipe tells no size, and may never end.
    const bytes = Buffer.concat(await createReadStream(path, { end: SIZE_LIMITS.fileBytes }).toArray());
    requireReadableSize(bytes.length);
    return bytes;
  } catch (error) {
    throw fileError(path, 'read', error);
  }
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
