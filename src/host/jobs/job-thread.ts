import { Worker } from 'node:worker_threads';
import { InputError } from '../../model/input-error';
import { messageOf } from '../../model/rpc';
import type { Listener, Order, Report, WorkerSettings } from './messages';

const OUT_OF_MEMORY = /out of memory|allocation failed|could not allocate|unable to grow/i;

/** With the default of 48, collecting short-lived objects takes a fifth of many jobs. */
const YOUNG_MEGABYTES = 144;

function explain(error: unknown): Error {
  const message = OUT_OF_MEMORY.test(messageOf(error))
    ? 'The solver ran out of memory. Use fewer nodes, candidate bars or load cases.'
    : `The solver met a fault of its own: ${messageOf(error)}`;
  return new Error(message, { cause: error });
}

export interface ThreadSettings extends WorkerSettings {
  /** The built `job.worker.js`. */
  script: URL;
  heapMegabytes: number;
  /** Node's options for the worker. Default: those of this process. */
  execArgv?: string[];
}

interface Waiter extends Listener {
  resolve(answer: unknown): void;
  reject(error: Error): void;
}

/** A worker thread that takes one order at a time. */
export class JobThread {
  /** False after a fault, which may have left the worker's memory in any state. */
  sound = true;
  private readonly worker: Worker;
  private readonly sendsText?: boolean;
  private waiter?: Waiter;

  constructor({ script, heapMegabytes, execArgv, trustsProjects }: ThreadSettings) {
    this.sendsText = trustsProjects;
    this.worker = new Worker(script, {
      execArgv,
      workerData: { trustsProjects },
      resourceLimits: { maxOldGenerationSizeMb: heapMegabytes, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    this.worker.on('message', (report: Report) => this.receive(report));
    this.worker.on('error', (error) => this.fail(explain(error)));
    this.worker.on('exit', (code) => this.fail(explain(`its thread ended with code ${code}`)));
  }

  run(order: Order, listener: Listener = {}): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiter = { resolve, reject, ...listener };
      const asText = this.sendsText && 'project' in order;
      this.worker.postMessage(asText ? { ...order, project: JSON.stringify(order.project) } : order);
    });
  }

  /** An order in hand is answered with null. */
  async terminate(): Promise<void> {
    this.sound = false;
    this.takeWaiter()?.resolve(null);
    await this.worker.terminate();
  }

  private takeWaiter(): Waiter | undefined {
    const { waiter } = this;
    this.waiter = undefined;
    return waiter;
  }

  private receive(report: Report): void {
    if (report.kind === 'progress') this.waiter?.onProgress?.(report.progress);
    else if (report.kind === 'text') this.waiter?.onText?.(report.piece);
    else if (report.kind === 'answer') this.takeWaiter()?.resolve(report.answer);
    else if (report.kind === 'refusal') this.takeWaiter()?.reject(new InputError(report.problems));
    else this.fail(report.kind === 'failure' ? new Error(report.message) : explain(report.error));
  }

  private fail(error: Error): void {
    this.sound = false;
    this.takeWaiter()?.reject(error);
  }
}
