import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { ensureBrowser } from './browser';

const outcomes: { name: string; passed: boolean; seconds: number }[] = [];

/** Runs an npm script. One that runs `beside` another prints when it ends, so that their lines do not mix. */
async function step(name: string, place: 'alone' | 'beside' = 'alone'): Promise<boolean> {
  const started = performance.now();
  const child = spawn(`npm run ${name}`, { shell: true, stdio: place === 'alone' ? 'inherit' : 'pipe' });
  const output: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (chunk: Buffer) => output.push(chunk));
  const [code] = await once(child, 'close');
  process.stdout.write(Buffer.concat(output));
  outcomes.push({ name, passed: code === 0, seconds: (performance.now() - started) / 1000 });
  return code === 0;
}

const hasBrowser = ensureBrowser();
// Lint uses one core and needs no build. The type check reads the compiled kernels, and the tests run the bundles.
const linting = step('lint', 'beside');
const isBuilt = await step('build', 'beside');
await Promise.all([linting, isBuilt && step('typecheck', 'beside')]);
if (isBuilt) {
  await step('test:unit');
  await step('test:cases');
  if (hasBrowser) await step('test:e2e');
}
if (!hasBrowser)
  outcomes.push({ name: 'test:e2e (no browser: set KINGPOST_BROWSER)', passed: false, seconds: 0 });

console.log();
for (const { name, passed, seconds } of outcomes) {
  console.log(`${passed ? 'passed' : 'FAILED'}  ${name.padEnd(12)}${seconds.toFixed(0).padStart(4)} s`);
}
process.exitCode = outcomes.every(({ passed }) => passed) ? 0 : 1;
