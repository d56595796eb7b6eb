import { InputError } from '../../model/input-error';
import { measureJson } from '../../model/files/read-json';
import type { Project } from '../../model/schema';
import { requireReadableSize } from '../../model/size-limits';
import { serialiseProject } from '../../model/write-project';
import { writeAtomically } from './write-atomically';

/** Gives the text that it wrote. A file that the reader would refuse never replaces one that opens. */
export async function writeProjectFile(path: string, project: Project): Promise<string> {
  const text = serialiseProject(project);
  try {
    requireReadableSize(Buffer.byteLength(text));
    measureJson(text);
  } catch {
    throw InputError.at(path, 'would be too large to open again: delete some of its saved results');
  }
  await writeAtomically(path, text);
  return text;
}
