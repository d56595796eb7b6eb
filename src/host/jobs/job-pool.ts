import { availableParallelism } from 'node:os';
import type { Exported } from '../../formats/exporters';
import type { ReadCatalogue } from '../../formats/catalogue-table';
import type { Imported } from '../../formats/importing/importer';
import type { Buildable } from '../../model/buildable';
import type { Plan } from '../../model/studies/plan';
import type { Progress } from '../../model/studies/progress';
import type { Result } from '../../model/schema';
import type {
  BuildableRequest,
  CatalogueRequest,
  ExportRequest,
  ImportRequest,
  JobRequest,
  StudyRequest,
} from '../api';
import { JobThread, type ThreadSettings } from './job-thread';
import type { Listener, Order, Work, Written } from './messages';

interface PoolSettings extends ThreadSettings {
  cores: number;
  /** How long a job that was asked to stop may stay silent before it is terminated. */
  graceMs: number;
}

export interface Job<Answer> {
  /** Null when the job was dropped from the queue or had to be terminated. */
  answer: Promise<Answer | null>;
  stop(): void;
}

type Lane = JobRequest['lane'] | 'plan' | 'files';

interface Entry extends Listener {
  lane: Lane;
  order: Order;
  settle(answer: Promise<unknown> | null): void;
  thread?: JobThread;
  /** Set by Stop. The first is put off by each report of progress. */
  deadlines?: [silence: NodeJS.Timeout, final: NodeJS.Timeout];
}

/** Electron's heaps can share 4 GiB. A worker must meet its own limit first, or the whole process ends. */
const HEAP_MEGABYTES = process.versions.electron ? 3072 : 4096;
const MOST_IDLE = 2;
/** Making a stopped design safe can take many iterations, so a job that still reports gets this many graces. */
const MOST_GRACES = 10;
/** WebAssembly memory never shrinks, so the worker of a long job is replaced to give its memory back. */
const LONG_JOB_MS = 5000;

/** Each lane has its own places, so that quick work never waits behind a long job. */
export class JobPool {
  private readonly settings: PoolSettings;
  private readonly places: Record<Lane, number>;
  private readonly waiting = new Set<Entry>();
  private readonly running = new Set<Entry>();
  private idle: JobThread[] = [];
  private keepsWarm = false;
  private closed = false;

  constructor(settings: Pick<PoolSettings, 'script'> & Partial<PoolSettings>) {
    this.settings = {
      cores: availableParallelism(),
      heapMegabytes: HEAP_MEGABYTES,
      graceMs: 30_000,
      ...settings,
    };
    this.places = { solve: 2, batch: this.settings.cores, live: 1, plan: 1, files: 1 };
  }

  /** Starts a worker ahead of its job. */
  startSpare(): void {
    this.idle.push(this.startThread());
  }

  /** From now on, whenever nothing runs, a worker stands ready with the solver loaded. */
  keepWarm(): void {
    this.keepsWarm = true;
    this.dispatch();
  }

  solve({ lane, ...request }: JobRequest, onProgress?: (progress: Progress) => void): Job<Result> {
    if (lane === 'live') for (const entry of this.waiting) if (entry.lane === 'live') this.stop(entry);
    return this.submit(lane, { ...request, kind: 'solve' }, { onProgress });
  }

  /** The result comes to `onText` in pieces, so that one thread writes it while the other makes it. */
  solveToJson(request: StudyRequest, listener: Listener): Job<Written> {
    return this.submit('solve', { ...request, kind: 'json' }, listener);
  }

  buildable(request: BuildableRequest, onProgress?: (progress: Progress) => void): Job<Buildable> {
    return this.submit('solve', { ...request, kind: 'buildable' }, { onProgress });
  }

  plan(request: StudyRequest): Promise<Plan | null> {
    return this.submit<Plan>('plan', { ...request, kind: 'plan' }).answer;
  }

  export(request: ExportRequest): Promise<Exported | null> {
    return this.submit<Exported>('files', { ...request, kind: 'export' }).answer;
  }

  import(request: ImportRequest): Promise<Imported | null> {
    return this.submit<Imported>('files', { ...request, kind: 'import' }).answer;
  }

  readCatalogue(request: CatalogueRequest): Promise<ReadCatalogue | null> {
    return this.submit<ReadCatalogue>('files', { ...request, kind: 'catalogue' }).answer;
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const entry of this.waiting) this.stop(entry);
    const threads = [...this.idle.splice(0), ...[...this.running].map((entry) => entry.thread)];
    await Promise.all(threads.map((thread) => thread?.terminate()));
  }

  private submit<Answer>(lane: Lane, work: Work, { onProgress, onText }: Listener = {}): Job<Answer> {
    const order: Order = {
      ...work,
      threads: lane === 'solve' ? this.settings.cores : 1,
      wantsProgress: onProgress !== undefined,
      stopFlag: new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)),
    };
    let entry: Entry;
    const answer = new Promise((settle) => {
      entry = { lane, order, onProgress, onText, settle };
      if (this.closed) return settle(null);
      this.waiting.add(entry);
      this.dispatch();
      if (!entry.thread) onProgress?.({ phase: 'Waiting for other jobs', iteration: 0, seconds: 0 });
    });
    return { answer: answer as Promise<Answer | null>, stop: () => this.stop(entry) };
  }

  private stop(entry: Entry): void {
    if (this.waiting.delete(entry)) entry.settle(null);
    if (!this.running.has(entry)) return;
    Atomics.store(entry.order.stopFlag, 0, 1);
    const terminate = (): void => void entry.thread?.terminate();
    const { graceMs } = this.settings;
    entry.deadlines ??= [setTimeout(terminate, graceMs), setTimeout(terminate, MOST_GRACES * graceMs)];
  }

  private dispatch(): void {
    if (this.closed) return;
    this.idle = this.idle.filter((thread) => thread.sound);
    for (const entry of this.waiting) {
      const taken = [...this.running].filter(({ lane }) => lane === entry.lane).length;
      if (taken < this.places[entry.lane]) entry.settle(this.run(entry));
    }
    for (const spare of this.idle.splice(0, this.idle.length - MOST_IDLE)) void spare.terminate();
    if (this.keepsWarm && this.idle.length + this.running.size === 0) this.startSpare();
  }

  private async run(entry: Entry): Promise<unknown> {
    const thread = this.idle.pop() ?? this.startThread();
    const started = performance.now();
    entry.thread = thread;
    this.waiting.delete(entry);
    this.running.add(entry);
    try {
      return await thread.run(entry.order, {
        onText: entry.onText,
        onProgress(progress) {
          entry.deadlines?.[0].refresh();
          entry.onProgress?.(progress);
        },
      });
    } finally {
      entry.deadlines?.forEach(clearTimeout);
      this.running.delete(entry);
      if (thread.sound && !this.closed && performance.now() - started < LONG_JOB_MS) this.idle.push(thread);
      else void thread.terminate();
      this.dispatch();
    }
  }

  private startThread(): JobThread {
    return new JobThread(this.settings);
  }
}
