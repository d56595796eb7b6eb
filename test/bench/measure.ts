/** Runs one program at a time, in a process of its own, for its answer, wall time and peak memory. */
import { buildSync } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import type { Result } from '../../src/model/schema';

/** Debian's own Python, which has Debian's SciPy. */
export const PYTHON = '/usr/bin/python3';
/** A program that takes less than this is run three times, and the quickest counts. */
const SHORT_SECONDS = 4;

export interface Run {
  answer: number;
  seconds: number;
  mebibytes: number;
  /** Of the first of several runs in one process. */
  firstSeconds?: number;
  note?: string;
}

export const scratch = mkdtempSync(join(tmpdir(), 'kingpost-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Node starts with its defaults. OpenBLAS chooses the processor's own kernel, and takes every core. */
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(OPENBLAS|NODE)_/.test(name))),
  OPENBLAS_NUM_THREADS: `${availableParallelism()}`,
  PYTHONDONTWRITEBYTECODE: '1',
};

function once(command: string[], settings: object) {
  const [outputFile, memoryFile] = [join(scratch, 'output'), join(scratch, 'memory')];
  const output = openSync(outputFile, 'w');
  const start = performance.now();
  const { status, stderr } = spawnSync('/usr/bin/time', ['-f', '%M', '-o', memoryFile, ...command], {
    cwd: scratch,
    env: { ...env, ...settings },
    stdio: ['ignore', output, 'pipe'],
  });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  const text = readFileSync(outputFile, 'utf8');
  if (status !== 0)
    throw new Error(`${command.join(' ')} ended with ${status}: ${stderr}${text.slice(0, 400)}`);
  return { text, seconds, mebibytes: Number(readFileSync(memoryFile, 'utf8')) / 1024 };
}

const quicker = <Timed extends { seconds: number }>(a: Timed, b: Timed) => (b.seconds < a.seconds ? b : a);

export function timed(command: string[], settings = {}) {
  const runs = [once(command, settings)];
  while (runs[0].seconds < SHORT_SECONDS && runs.length < 3) runs.push(once(command, settings));
  return runs.reduce(quicker);
}

/** Two rivals take turns, so that a busy spell on the machine falls on both. The quickest of each counts. */
export function inTurns(first: () => Run, second: () => Run, turns = 5): [Run, Run] {
  const rounds = Array.from({ length: turns }, () => [first(), second()]);
  const best = (side: number) => rounds.map((round) => round[side]).reduce(quicker);
  return [best(0), best(1)];
}

export function saved(project: object) {
  const file = join(scratch, 'project.kingpost');
  writeFileSync(file, JSON.stringify(project));
  return file;
}

/** The whole of `kingpost solve`: start, reading, solving, checking and writing the result. */
export function solved(project: object, ...flags: string[]): Run & { result: Result } {
  const command = [process.execPath, resolve('dist/cli.js'), 'solve', saved(project), '--json', ...flags];
  const { text, ...cost } = timed(command);
  const result: Result = JSON.parse(text);
  return { ...cost, result, answer: result.objective ?? result.compliance ?? NaN };
}

/** A script of this folder that times its own work, leaves out its start, and prints JSON. */
export function selfTimed(script: string, args: unknown[], settings = {}): Run {
  let command = [PYTHON, resolve('test/bench', script)];
  if (script.endsWith('.ts')) {
    // Bundled as the product is, and inside the checkout, where the packages are found.
    const outfile = resolve('node_modules/.cache/bench', `${basename(script, '.ts')}.mjs`);
    buildSync({
      entryPoints: [command[1]],
      outfile,
      bundle: true,
      format: 'esm',
      packages: 'external',
      platform: 'node',
    });
    command = [process.execPath, outfile];
  }
  const { text, mebibytes } = once([...command, ...args.map(String)], settings);
  return { ...JSON.parse(text), mebibytes };
}
