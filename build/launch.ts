import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { findElectron, hasDisplay, installElectronOnce } from './electron-binary';

/** A program that fails sooner than this never showed its window. */
const START_UP_MS = 10_000;

interface Ending {
  code: number;
  /** Whether it ended because it was asked to. */
  interrupted: boolean;
}

function run(program: string, args: string[]): Promise<Ending> {
  // An editor's terminal may have set this, and Electron would then act as plain Node.
  const { ELECTRON_RUN_AS_NODE: _unused, ...env } = process.env;
  // npm moves to the project's root, and keeps the folder that the user was in under this name.
  const child = spawn(program, args, { stdio: 'inherit', env, cwd: process.env.INIT_CWD });
  let interrupted = false;
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => {
      interrupted = true;
      child.kill(signal);
    });
  }
  return new Promise((resolve) => {
    child.on('error', () => resolve({ code: 1, interrupted }));
    child.on('exit', (code) => resolve({ code: code ?? 1, interrupted }));
  });
}

/** Gives the exit status, or why there can be no desktop window. */
async function runElectron(root: string, args: string[], downloadMs: number): Promise<number | string> {
  if (!hasDisplay()) return 'There is no display for a desktop window';
  if (!findElectron(root)) installElectronOnce(root, downloadMs);
  const binary = findElectron(root);
  if (!binary) return 'Electron\'s binary is missing ("npx install-electron" fetches it)';
  const started = performance.now();
  const { code, interrupted } = await run(binary, [root, ...args]);
  return code === 0 || interrupted || performance.now() - started > START_UP_MS
    ? code
    : 'Electron could not start';
}

/** Opens the built application in Electron where it can, and otherwise serves it. Gives the exit status. */
export async function launch(root: string, args: string[], downloadMs: number): Promise<number> {
  const outcome = await runElectron(root, args, downloadMs);
  if (typeof outcome === 'number') return outcome;
  console.log(`${outcome}, so the same window is served for a browser.`);
  return (await run(process.execPath, [join(root, 'dist/cli.js'), 'serve', ...args])).code;
}
