/** The same work on one thread and on two. */
import assert from 'node:assert/strict';
import { inTurns, type Run, selfTimed, solved } from './measure';
import { lightestRoof, referenceCase, regridded, spaceFrame } from './models';
import { printTable, ratio, time } from './table';

function gain(work: (threads: string) => Run) {
  const [one, two] = inTurns(
    () => work('1'),
    () => work('2'),
    3,
  );
  assert(Math.abs(one.answer / two.answer - 1) < 1e-4, `${one.answer} on one thread, ${two.answer} on two`);
  return [time(one.seconds), time(two.seconds), ratio(one.seconds / two.seconds)];
}

const solving = (project: object, ...flags: string[]) =>
  gain((threads) => solved(project, ...flags, '--threads', threads));

const ROWS = {
  'Dense Cholesky, order 5,000': () => gain((threads) => selfTimed('probes/cholesky.ts', [5000, threads])),
  '`bridge-large`, τ = 1': () => solving(referenceCase('layout/bridge-large'), '--study', 'stable-1'),
  'Plastic layout, 12.8 million candidates': () =>
    solving(regridded('layout/hemp-cantilever-fine', [99, 64])),
  'Analysis of the tower': () => solving(spaceFrame(12, 116)),
  'Sizing the roof of 5,000 bars': () => solving(lightestRoof(25)),
};

export function threads(filter?: string) {
  printTable(['Work', 'One thread', 'Two', 'Gain'], ROWS, filter);
}
