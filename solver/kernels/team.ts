import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { kernel, PAGE_BYTES, runtime } from './instance';

/** Waking a thread takes about as long as this many operations. */
const LEAST_SHARED_FLOPS = 2e6;
/** Starting one takes about as long as this many, so a job must have done as much to be given any. */
const FLOPS_BEFORE_START = 5e8;
const MAX_THREADS = 16;
const MAX_ARGUMENTS = 32;

/** Slots of the control block. */
const [UNCLAIMED, UNFINISHED, FAILED, COUNT, KERNEL, ARGUMENTS, PAGES, SLOTS] = [0, 1, 2, 3, 4, 5, 6, 7];
const DISMISSED = -1;

/**
 * A thread reads the job only after it has claimed a task, and the job cannot change until that task is
 * finished: so one that starts or wakes late does no harm. Inline, so that a bundle needs no path to it.
 */
const THREAD_SCRIPT = `
const { module, memory, names, control, args, thread } = require('node:worker_threads').workerData;
const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports;
for (let pages = 0, left; (left = Atomics.load(control, ${UNCLAIMED})) !== ${DISMISSED}; ) {
  if (left === 0) Atomics.wait(control, ${UNCLAIMED}, 0);
  else if (Atomics.compareExchange(control, ${UNCLAIMED}, left, left - 1) === left) {
    try {
      if (pages < control[${PAGES}]) pages = memory.grow(0); // brings this thread's idea of the size up to date
      kernels[names[control[${KERNEL}]]](control[${COUNT}] - left, thread, ...args.subarray(0, control[${ARGUMENTS}]));
    } catch {
      Atomics.store(control, ${FAILED}, 1);
    }
    if (Atomics.sub(control, ${UNFINISHED}, 1) === 1) Atomics.notify(control, ${UNFINISHED});
  }
}`;

interface Team {
  names: string[];
  control: Int32Array;
  args: Float64Array;
}

let threads = Math.min(availableParallelism(), MAX_THREADS);
let team: Team | undefined;
let flopsSoFar = 0;

/** How many threads may run tasks, the caller's included: 1 starts none. */
export function setThreads(count: number): void {
  const wanted = Math.max(1, Math.min(Math.floor(count) || 1, MAX_THREADS));
  if (wanted === threads) return;
  threads = wanted;
  if (!team) return;
  Atomics.store(team.control, UNCLAIMED, DISMISSED);
  Atomics.notify(team.control, UNCLAIMED);
  team = undefined;
}

/** One more than the largest `thread` that a kernel can be given. */
export function threadCount(): number {
  return threads;
}

/**
 * Calls the kernel as name(task, thread, ...args) for each task below `count`, and returns when all are done.
 * Tasks are claimed in order, so put the longest first. `flops` estimates the whole: small jobs stay here.
 */
export function runTasks(name: string, count: number, args: readonly number[], flops = Infinity): void {
  const run = kernel(name);
  const worthSharing = threads > 1 && count > 1 && flops >= LEAST_SHARED_FLOPS;
  if (worthSharing && (flopsSoFar += flops) >= FLOPS_BEFORE_START) team ??= startTeam();
  if (!worthSharing || !team) {
    for (let task = 0; task < count; task++) run(task, 0, ...args);
    return;
  }

  const { control } = team;
  publish(team, name, count, args);
  let failure: unknown;
  for (let left; (left = Atomics.load(control, UNCLAIMED)) > 0;) {
    if (Atomics.compareExchange(control, UNCLAIMED, left, left - 1) !== left) continue;
    try {
      run(count - left, 0, ...args);
    } catch (error) {
      failure = error;
      Atomics.store(control, FAILED, 1);
    }
    Atomics.sub(control, UNFINISHED, 1);
  }
  for (let left; (left = Atomics.load(control, UNFINISHED)) > 0;) Atomics.wait(control, UNFINISHED, left);
  if (Atomics.load(control, FAILED)) throw new Error(`The kernel ${name} failed.`, { cause: failure });
}

function publish(to: Team, name: string, count: number, args: readonly number[]): void {
  const { control } = to;
  to.args.set(args);
  control[ARGUMENTS] = args.length;
  control[KERNEL] = to.names.indexOf(name);
  control[PAGES] = runtime().memory.buffer.byteLength / PAGE_BYTES;
  control[COUNT] = control[UNFINISHED] = count;
  control[FAILED] = 0;
  Atomics.store(control, UNCLAIMED, count);
  Atomics.notify(control, UNCLAIMED, count - 1);
}

function startTeam(): Team {
  const { module, memory, exports } = runtime();
  const shared: Team = {
    names: Object.keys(exports),
    control: new Int32Array(new SharedArrayBuffer(4 * SLOTS)),
    args: new Float64Array(new SharedArrayBuffer(8 * MAX_ARGUMENTS)),
  };
  for (let thread = 1; thread < threads; thread++) {
    const workerData = { ...shared, module, memory, thread };
    new Worker(THREAD_SCRIPT, { eval: true, execArgv: [], workerData })
      .on('error', (error) => process.emitWarning(`A solver thread did not start: ${error.message}`))
      .unref();
  }
  return shared;
}
