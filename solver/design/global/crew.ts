import { Worker } from 'node:worker_threads';
import type { Task } from '../task';
import type { Explored, Explorer, Subtree } from './explorer';

export interface Briefing {
  task: Task;
  reference: readonly number[];
  /** On shared memory, since a busy thread reads no messages. */
  stop: Int32Array;
}

const POLL_MS = 20;

/** A worker thread. Once it has failed, it answers undefined. */
class Hand {
  private readonly worker: Worker;
  private hasFailed = false;
  private answer?: (explored: Explored | undefined) => void;

  constructor(script: URL, workerData: Briefing) {
    const fail = (): void => {
      this.hasFailed = true;
      this.answer?.(undefined);
    };
    this.worker = new Worker(script, { workerData, execArgv: [] });
    this.worker.on('message', (explored: Explored) => this.answer?.(explored));
    this.worker.on('error', fail).on('exit', fail);
  }

  explore(subtree: Subtree): Promise<Explored | undefined> {
    return new Promise((resolve) => {
      this.answer = resolve;
      if (this.hasFailed) resolve(undefined);
      else this.worker.postMessage(subtree);
    });
  }

  async dismiss(): Promise<void> {
    await this.worker.terminate();
  }
}

/** Threads that explore subtrees. What a thread fails to do, the caller's own explorer does. */
export class Crew {
  private readonly hands: Hand[];
  private readonly poll: NodeJS.Timeout;

  constructor(
    task: Task,
    reference: readonly number[],
    private readonly own: Explorer,
    script = new URL('./subtree.worker.js', import.meta.url),
  ) {
    const stop = new Int32Array(new SharedArrayBuffer(4));
    this.hands = Array.from(
      { length: task.settings.threads },
      () => new Hand(script, { task, reference, stop }),
    );
    this.poll = setInterval(() => own.shouldStop() && Atomics.store(stop, 0, 1), POLL_MS);
  }

  /** The answers are in the order of the subtrees, however long each took. */
  async explore(subtrees: readonly Subtree[]): Promise<Explored[]> {
    const answers: (Explored | undefined)[] = [];
    let next = 0;
    const serve = async (hand: Hand): Promise<void> => {
      while (next < subtrees.length) {
        const index = next++;
        if (!(answers[index] = await hand.explore(subtrees[index]))) return;
      }
    };
    await Promise.all(this.hands.map(serve));
    const { best } = this.own.incumbent;
    const explored = subtrees.map((subtree, index) => answers[index] ?? this.own.explore(subtree));
    this.own.incumbent.best = best;
    return explored;
  }

  async dismiss(): Promise<void> {
    clearInterval(this.poll);
    await Promise.all(this.hands.map((hand) => hand.dismiss()));
  }
}
