import { randomUUID } from 'node:crypto';
import { lstat, readdir, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { FolderListing } from '../api';
import { fileError, ignoreMissing } from '../files/file-error';
import { fileNameFault, hasExtension, PROJECT_EXTENSION, withExtension } from '../../model/files/file-name';
import { isInside } from '../files/is-inside';

type Entry = FolderListing['entries'][number];

const byName = new Intl.Collator(undefined, { numeric: true });

/** The one folder that a browser may look through: its projects and sub-folders, named by handles. */
export class ServedFolder {
  private readonly paths = new Map<string, string>();
  private readonly handles = new Map<string, string>();

  /** `root` has its links resolved already. */
  constructor(private readonly root: string) {}

  /** Null, which stands for the root, where the folder is gone or outside. */
  async handleOfFolder(folder: string | undefined): Promise<string | null> {
    const real = folder && (await realpath(folder).catch(() => undefined));
    return real && isInside(this.root, real) ? this.handleOf(real) : null;
  }

  async pathOf(handle: string): Promise<string> {
    const path = this.paths.get(handle);
    if (path === undefined) throw new Error('That is not in the folder being served.');
    return this.confine(path);
  }

  async pathOfNew(folderHandle: string, name: string): Promise<string> {
    const fault = fileNameFault(name);
    if (fault) throw new Error(fault);
    const path = join(await this.pathOf(folderHandle), withExtension(name, PROJECT_EXTENSION));
    // To replace a file the page picks it, having asked. This one came after the listing, or differs in case.
    if (await lstat(path).catch(ignoreMissing)) throw new Error(`${name} exists already. Nothing was saved.`);
    return path;
  }

  async list(handle: string | null): Promise<FolderListing> {
    const folder = handle === null ? this.root : await this.pathOf(handle);
    const names = await readdir(folder).catch((error: unknown) => {
      throw fileError(folder, 'read', error);
    });
    const found = await Promise.all(
      names.map((name) => this.entry(join(folder, name)).catch(() => undefined)),
    );
    const entries = found
      .filter((entry) => entry !== undefined)
      .sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName.compare(a.name, b.name));
    return { trail: this.trail(folder), entries };
  }

  private handleOf(path: string): string {
    const handle = this.handles.get(path) ?? randomUUID();
    this.handles.set(path, handle);
    this.paths.set(handle, path);
    return handle;
  }

  private async confine(path: string): Promise<string> {
    const real = (await realpath(path).catch(ignoreMissing)) ?? path;
    if (!isInside(this.root, real))
      throw new Error(`${basename(path)} leads out of the folder being served.`);
    return real;
  }

  private async entry(path: string): Promise<Entry | undefined> {
    const name = basename(path);
    if (name.startsWith('.')) return undefined;
    const isFolder = (await stat(await this.confine(path))).isDirectory();
    if (!isFolder && !hasExtension(name, PROJECT_EXTENSION)) return undefined;
    return { handle: this.handleOf(path), name, isFolder };
  }

  private trail(folder: string): FolderListing['trail'] {
    const step = { handle: this.handleOf(folder), name: basename(folder) || folder };
    return folder === this.root ? [step] : [...this.trail(dirname(folder)), step];
  }
}
