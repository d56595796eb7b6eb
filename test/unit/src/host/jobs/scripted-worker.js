// Stands in for the solver. The study's id says how to behave.
import { parentPort, threadId } from 'node:worker_threads';

const BEHAVIOURS = {
  quick: ({ threads }) => ({ threadId, threads }),
  untilStopped: ({ stopFlag }) => {
    while (Atomics.wait(stopFlag, 0, 0, 5) === 'timed-out');
    return 'best so far';
  },
  deaf: () => {
    for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
  },
  greedy: () => {
    for (const hoard = []; ;) hoard.push(new Array(10_000).fill(hoard.length));
  },
  crash: () => {
    throw new Error('boom');
  },
  exit: () => process.exit(3),
};

parentPort.on('message', (order) => {
  parentPort.postMessage({ kind: 'progress', progress: { phase: 'started' } });
  parentPort.postMessage({ kind: 'answer', answer: BEHAVIOURS[order.studyId](order) });
});
