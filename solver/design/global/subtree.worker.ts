import { parentPort, workerData } from 'node:worker_threads';
import type { Briefing } from './crew';
import { Explorer, type Subtree } from './explorer';
import { Incumbent } from './incumbent';
import { relaxationOf } from './relaxation';

const { task, reference, stop } = workerData as Briefing;
const shouldStop = (): boolean => Atomics.load(stop, 0) !== 0;
const explorer = new Explorer(
  await relaxationOf(task, reference),
  new Incumbent(task, shouldStop),
  shouldStop,
);

parentPort?.on('message', (subtree: Subtree) => parentPort?.postMessage(explorer.explore(subtree)));
