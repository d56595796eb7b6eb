import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, onTestFinished, vi } from 'vitest';
import type { HostApi } from '../../src/host/api';
import { Recovery } from '../../src/host/files/recovery';
import { connectRpc, type Channel } from '../../src/model/rpc';
import { electronStandIn } from './electron-stand-in';

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

function pretend(key: 'platform' | 'argv', value: unknown) {
  const real = Object.getOwnPropertyDescriptor(process, key)!;
  Object.defineProperty(process, key, { ...real, value });
  return () => Object.defineProperty(process, key, real);
}

export interface Launch {
  args?: string[];
  firstInstance?: boolean;
  platform?: string;
}

/** Loads the built main script under `folder`, beside a package named `electron` that holds the stand-in. */
export function loadMainScript(
  folder: string,
  { args = [], firstInstance = true, platform = 'linux' }: Launch = {},
) {
  const standIn = electronStandIn({ firstInstance });
  const names = Object.keys(standIn.electron).join();
  mkdirSync(join(folder, 'node_modules/electron'), { recursive: true });
  writeFileSync(
    join(folder, 'node_modules/electron/package.json'),
    '{ "type": "module", "main": "index.js" }',
  );
  writeFileSync(
    join(folder, 'node_modules/electron/index.js'),
    `export const { ${names} } = globalThis.standIn;`,
  );
  vi.stubGlobal('standIn', standIn.electron);
  vi.stubEnv('KINGPOST_DATA', join(folder, 'data'));
  const restore = [pretend('argv', ['electron', '.', ...args]), pretend('platform', platform)];
  try {
    createRequire(import.meta.url)(join(folder, 'dist/electron/main.js'));
  } finally {
    restore.forEach((undo) => undo());
  }
  onTestFinished(async () => {
    // A crash that is answered with Close ends the session whatever state it is in.
    standIn.electron.dialog.showMessageBox.mockResolvedValue({ response: 1, checkboxChecked: false });
    for (const window of standIn.state.windows) {
      window.webContents.emit('render-process-gone');
      await eventually(() => expect(window.isDestroyed()).toBe(true));
    }
    vi.unstubAllEnvs();
    vi.unstubAllGlobals();
  });
  return { ...standIn, folder, abandonedWork: () => new Recovery(join(folder, 'data/recovery')).list() };
}

/** Runs the built preload as the sandbox does, and connects to what it exposes. */
export function loadPage({ state, forPreload }: ReturnType<typeof loadMainScript>) {
  forPreload.ipcRenderer.removeAllListeners();
  const require = (name: string) => (expect(name).toBe('electron'), forPreload);
  runInNewContext(readFileSync(state.windows[0].options.webPreferences!.preload!, 'utf8'), { require });
  const events = { command: vi.fn(), openRequested: vi.fn(), confirmClose: vi.fn(), progress: vi.fn() };
  return { events, host: connectRpc<HostApi>(state.exposed.kingpostHost as Channel, events) };
}
