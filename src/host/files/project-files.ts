import { createHash, randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import type { Project } from '../../model/schema';
import type { FileRef, OpenedProject, SaveRequest } from '../api';
import { fileError, ignoreMissing } from './file-error';
import { takeTurns } from './in-turn';
import { readProjectFile } from './read-project-file';
import { writeProjectFile } from './write-project-file';

export interface Source {
  path: string;
  /** Of the content that was last read or written through this handle. */
  digest?: string;
}

function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

// Content is compared, as times and sizes miss quick edits and mistake a backup's touch for a change.
async function hasChanged({ path, digest }: Source): Promise<boolean> {
  try {
    const bytes = await readFile(path).catch(ignoreMissing);
    return bytes !== undefined && digestOf(bytes) !== digest;
  } catch (error) {
    throw fileError(path, 'read', error);
  }
}

/** The files that one window may touch: those for which it was given a handle. */
export class ProjectFiles {
  private readonly sources = new Map<string, Source>();
  private readonly inTurn = takeTurns();

  refer(source: Source): FileRef {
    const handle = randomUUID();
    this.sources.set(handle, source);
    return { handle, name: basename(source.path), folder: dirname(source.path) };
  }

  source(handle: string): Source {
    const source = this.sources.get(handle);
    if (!source) throw new Error('This window was not given that file. Use Open or Save As.');
    return source;
  }

  /** Each reading gets a new handle, so a document that is still open keeps its own idea of the file. */
  async read(path: string): Promise<OpenedProject> {
    const { project, bytes } = await readProjectFile(path, basename(path));
    return { project, file: this.refer({ path, digest: digestOf(bytes) }) };
  }

  save({ handle, project, overwrite }: SaveRequest): Promise<'saved' | 'changed-on-disk'> {
    return this.inTurn(async () => {
      const source = this.source(handle);
      if (!overwrite && (await hasChanged(source))) return 'changed-on-disk';
      source.digest = digestOf(await writeProjectFile(source.path, project));
      return 'saved';
    });
  }

  async saveAs(path: string, project: Project): Promise<FileRef> {
    const file = this.refer({ path });
    await this.save({ handle: file.handle, project, overwrite: true });
    return file;
  }
}
