/** Tiny jobs on the command line, beside a Node that does nothing. */
import { resolve } from 'node:path';
import { solved, timed } from './measure';
import { girder } from './models';
import { cost, printTable, ratio } from './table';

export function startUp(filter?: string) {
  const bare = timed([process.execPath, '-e', '0']);
  const cells = (run: { seconds: number; mebibytes: number }) => [
    cost(run),
    ratio(run.seconds / bare.seconds),
  ];
  const rows = {
    'Node alone': () => cells(bare),
    '`kingpost --help`': () => cells(timed([process.execPath, resolve('dist/cli.js'), '--help'])),
    '`kingpost solve`: analysis of 6 bars': () => cells(solved(girder(1, { goal: 'analyse' }))),
    '`kingpost solve`: sizing of 6 bars': () =>
      cells(solved(girder(1, { goal: 'min-volume', limits: { stress: true, area: { min: 1e-5 } } }))),
  };
  printTable(['Command', 'Cost', 'Against Node alone'], rows, filter);
}
