import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { launch } from '../../../build/launch';
import { scratchFolder } from '../../support/scratch';

const PATIENT_MS = 60_000;

/** A checkout whose Electron package, binary and command line are stand-ins that note what ran. */
function checkout(installer: string) {
  const root = scratchFolder();
  const [log, electron] = [join(root, 'log'), join(root, 'node_modules/electron')];
  const note = (text: string) =>
    `const fs = require('fs'); fs.appendFileSync(${JSON.stringify(log)}, ${text} + '\\n');`;
  mkdirSync(join(electron, 'dist'), { recursive: true });
  mkdirSync(join(root, 'dist'));
  writeFileSync(log, '');
  writeFileSync(join(electron, 'install.js'), note("'install'") + installer);
  writeFileSync(join(root, 'dist/cli.js'), note("process.argv.slice(2).join(' ')"));
  vi.stubEnv('DISPLAY', ':stand-in');
  vi.stubEnv('STAND_IN_LOG', log);
  const said = vi.spyOn(console, 'log').mockImplementation(() => {});
  return {
    root,
    ran: () => readFileSync(log, 'utf8').trim().split('\n'),
    said: () => said.mock.calls.join('\n'),
  };
}

const installs = (status: number) => `
  fs.writeFileSync(__dirname + '/path.txt', 'electron');
  fs.writeFileSync(__dirname + '/dist/electron', '#!/bin/sh\\necho electron $2 >> "$STAND_IN_LOG"; exit ${status}', { mode: 0o755 });`;

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe.runIf(process.platform === 'linux')('npm start', () => {
  test('fetches Electron and opens it', async () => {
    const { root, ran } = checkout(installs(0));
    expect(await launch(root, ['a.kingpost'], PATIENT_MS)).toBe(0);
    expect(ran()).toEqual(['install', 'electron a.kingpost']);
  });

  test('serves, and fetches nothing, where there is no display', async () => {
    const { root, ran, said } = checkout(installs(0));
    vi.stubEnv('DISPLAY', '');
    vi.stubEnv('WAYLAND_DISPLAY', '');
    await launch(root, ['a.kingpost'], PATIENT_MS);
    expect(ran()).toEqual(['serve a.kingpost']);
    expect(said()).toContain('no display');
  });

  test('tries a failing download once only', async () => {
    const { root, ran, said } = checkout("throw new Error('offline');");
    await launch(root, [], PATIENT_MS);
    await launch(root, [], PATIENT_MS);
    expect(ran()).toEqual(['install', 'serve', 'serve']);
    expect(said()).toContain('binary is missing');
  });

  test('gives up a download that hangs', async () => {
    const { root, ran, said } = checkout('setInterval(() => {}, 1000);');
    await launch(root, [], 100);
    expect(ran().at(-1)).toBe('serve');
    expect(said()).toContain('took too long');
  });

  test('serves where Electron cannot start', async () => {
    const { root, ran } = checkout(installs(1));
    await launch(root, [], PATIENT_MS);
    expect(ran()).toEqual(['install', 'electron', 'serve']);
  });
});
