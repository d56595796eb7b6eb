/** npm run bench [-- PART [ROW]]: every part, or one; every row, or those whose name holds ROW. */
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { ensureBrowser } from '../../build/browser';
import { requireDebianPackage } from '../../build/debian';
import { againstPeers } from './against-peers';
import { growth } from './growth';
import { startUp } from './start-up';
import { threads } from './threads';

function spawn(command: string) {
  if (spawnSync(command, { shell: true, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}

const PARTS: Record<string, (filter?: string) => unknown> = {
  peers: againstPeers,
  growth,
  threads,
  'start-up': startUp,
  edits: () => spawn('npx tsx test/bench/edits.ts'),
  window: () => ensureBrowser() && spawn('npx playwright test --config test/bench'),
};

const [part, filter] = process.argv.slice(2);
if (part && !(part in PARTS))
  throw new Error(`There is no part "${part}": use ${Object.keys(PARTS).join(', ')}.`);
requireDebianPackage('time', '/usr/bin/time true');
console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
for (const name of part ? [part] : Object.keys(PARTS)) {
  console.log(`\n## ${name}\n`);
  PARTS[name](filter);
}
