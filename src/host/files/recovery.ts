import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import * as z from 'zod';
import { toProject } from '../../model/read-project';
import type { Project } from '../../model/schema';
import type { Recoverable } from '../api';
import { errorCode, fileError, ignoreMissing } from './file-error';
import { takeTurns } from './in-turn';
import type { Source } from './project-files';
import { writeAtomically } from './write-atomically';

export interface Work {
  project: Project;
  source?: Source;
}

const copyShape = z.object({
  savedAt: z.number(),
  source: z.object({ path: z.string(), digest: z.string().optional() }).optional(),
  project: z.looseObject({ name: z.string() }),
});

/** A copy is named `OWNER_UUID.json`: its owner is a process id, or `free` once its window has gone. */
const COPY_NAME = /^(\d+|free)_[\da-f-]+\.json$/;

// Process ids are used again, above all after a restart, so an owner also touches its copy to show that it lives.
const HEARTBEAT_MS = 15_000;
const SILENCE_MS = 4 * HEARTBEAT_MS;

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** One window's copy of its unsaved work, and its view of the copies that no living window owns. */
export class Recovery {
  private readonly id = randomUUID();
  private readonly ownPath: string;
  private readonly inTurn = takeTurns();
  private readonly heartbeat = setInterval(
    () => void this.beat().catch(() => undefined),
    HEARTBEAT_MS,
  ).unref();
  private work?: Work;

  constructor(private readonly folder: string) {
    this.ownPath = join(folder, `${process.pid}_${this.id}.json`);
  }

  keep(work: Work | undefined): Promise<void> {
    return this.inTurn(() => {
      this.work = work;
      return this.write();
    });
  }

  async list(): Promise<Recoverable[]> {
    const names = (await readdir(this.folder).catch(ignoreMissing)) ?? [];
    const found = await Promise.all(names.map((name) => this.describe(name).catch(() => undefined)));
    return found.filter((entry) => entry !== undefined).sort((a, b) => b.savedAt - a.savedAt);
  }

  take(id: string): Promise<Work> {
    return this.inTurn(async () => {
      const path = await this.requireAbandoned(id);
      const { project, source } = await this.read(path);
      const work = { project: toProject(project), source };
      // Of two windows that take the same copy, only one can rename it.
      await rename(path, this.ownPath);
      this.work = work;
      await this.touch();
      return work;
    });
  }

  async discard(id: string): Promise<void> {
    await rm(await this.requireAbandoned(id), { force: true });
  }

  /** The window has gone: whatever it left unsaved is offered to the next. */
  release(): Promise<void> {
    clearInterval(this.heartbeat);
    return this.inTurn(() =>
      rename(this.ownPath, join(this.folder, `free_${this.id}.json`)).catch(ignoreMissing),
    );
  }

  private async write(): Promise<void> {
    if (!this.work) return rm(this.ownPath, { force: true });
    await mkdir(this.folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
      throw fileError(this.folder, 'written', error);
    });
    await writeAtomically(this.ownPath, JSON.stringify({ savedAt: Date.now(), ...this.work }));
  }

  private touch(): Promise<void> {
    const now = new Date();
    return utimes(this.ownPath, now, now);
  }

  /** A copy that was taken while this computer slept is written again. */
  private beat(): Promise<void> {
    return this.inTurn(async () => {
      if (this.work) await this.touch().catch(() => this.write());
    });
  }

  private async read(path: string): Promise<z.infer<typeof copyShape>> {
    return copyShape.parse(JSON.parse(await readFile(path, 'utf8')));
  }

  private async isAbandoned(name: string): Promise<boolean> {
    const owner = COPY_NAME.exec(name)?.[1];
    const path = join(this.folder, name);
    const status = owner && path !== this.ownPath && (await stat(path).catch(ignoreMissing));
    if (!status) return false;
    return owner === 'free' || !isRunning(Number(owner)) || Date.now() - status.mtimeMs > SILENCE_MS;
  }

  private async requireAbandoned(id: string): Promise<string> {
    if (await this.isAbandoned(id)) return join(this.folder, id);
    throw new Error('That unsaved work is gone, or is open in another window.');
  }

  private async describe(id: string): Promise<Recoverable | undefined> {
    if (!(await this.isAbandoned(id))) return undefined;
    const { project, source, savedAt } = await this.read(join(this.folder, id));
    const file = source && { fileName: basename(source.path), folder: dirname(source.path) };
    return { id, projectName: project.name, ...file, savedAt };
  }
}
