import { mkdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import * as z from 'zod';
import { takeTurns } from './in-turn';
import { writeAtomically } from './write-atomically';

const MOST_RECENT = 12;

export const preferences = z.record(z.string(), z.union([z.string().max(100_000), z.number(), z.boolean()]));
const recentList = z.array(z.object({ path: z.string(), usedAt: z.number() }));

function settingsHome(): string {
  if (process.platform === 'win32') return process.env.APPDATA ?? join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
}

/** The same for Electron and for `serve`, so that either recovers the other's work. */
export function dataFolder(): string {
  return resolve(process.env.KINGPOST_DATA || join(settingsHome(), 'Kingpost'));
}

/** A small JSON file. It is read afresh each time, as other instances share it; a damaged one counts as empty. */
class Setting<Value> {
  private readonly inTurn = takeTurns();

  constructor(
    private readonly path: string,
    private readonly schema: z.ZodType<Value>,
    private readonly empty: Value,
  ) {}

  read(): Promise<Value> {
    return this.inTurn(() => this.load());
  }

  update(change: (value: Value) => Value): Promise<void> {
    return this.inTurn(async () => {
      await mkdir(dirname(this.path), { recursive: true, mode: 0o700 });
      await writeAtomically(this.path, JSON.stringify(change(await this.load()), undefined, 2));
    });
  }

  private async load(): Promise<Value> {
    try {
      return this.schema.parse(JSON.parse(await readFile(this.path, 'utf8')));
    } catch {
      return this.empty;
    }
  }
}

export class UserData {
  readonly preferences: Setting<z.infer<typeof preferences>>;
  readonly recent: Setting<z.infer<typeof recentList>>;
  readonly recoveryFolder: string;

  constructor(folder: string) {
    this.preferences = new Setting(join(folder, 'preferences.json'), preferences, {});
    this.recent = new Setting(join(folder, 'recent.json'), recentList, []);
    this.recoveryFolder = join(folder, 'recovery');
  }

  /** Never fails: an open or a save that worked must not be reported as failed for the sake of this list. */
  async noteUse(path: string): Promise<void> {
    await this.recent
      .update((list) =>
        [{ path, usedAt: Date.now() }, ...list.filter((entry) => entry.path !== path)].slice(0, MOST_RECENT),
      )
      .catch(() => undefined);
  }
}
