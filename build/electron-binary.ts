// Loading the `electron` package would start its download, so only its files are looked at.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

export function findElectron(root: string): string | undefined {
  const folder = join(root, 'node_modules/electron');
  const pointer = join(folder, 'path.txt');
  const binary = existsSync(pointer) && join(folder, 'dist', readFileSync(pointer, 'utf8').trim());
  return binary && existsSync(binary) ? binary : undefined;
}

/** Runs Electron's own installer, unless an earlier start has tried it already. */
export function installElectronOnce(root: string, limitMs: number): void {
  const folder = join(root, 'node_modules/electron');
  const mark = join(folder, '.download-tried');
  if (existsSync(mark)) return;
  console.log('Downloading Electron…');
  const { stderr, status } = spawnSync(process.execPath, [join(folder, 'install.js')], {
    stdio: ['ignore', 'inherit', 'pipe'],
    timeout: limitMs,
    killSignal: 'SIGKILL',
    encoding: 'utf8',
  });
  writeFileSync(mark, '');
  if (status === null) console.log('The download took too long.');
  else if (status !== 0) console.log(`The download failed. ${stderr.match(/^.*Error: .*$/m)?.[0] ?? ''}`);
}
