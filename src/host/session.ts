import { version } from '../../package.json';
import { EXPORTERS } from '../formats/exporters';
import type { Progress } from '../model/studies/progress';
import { connectRpc, type Channel, type Remote } from '../model/rpc';

import type { PageApi } from './api';
import { checkingArguments, type Handlers } from './arguments';
import { fileHandlers } from './file-handlers';
import { ProjectFiles } from './files/project-files';
import { Recovery } from './files/recovery';
import type { UserData } from './files/user-data';
import { JobPool, type Job } from './jobs/job-pool';
import type { Platform } from './platform';

interface SessionSetup {
  channel: Channel;
  userData: UserData;
  /** The folder that the build wrote. */
  bundle: URL;
  platform: Platform;
  /** The page is now listening for events. */
  onStart(): void;
}

/** The host's side of one loaded page: its files, its recovery copy and its jobs. */
export class Session {
  readonly page: Remote<PageApi>;
  private readonly files = new ProjectFiles();
  private readonly jobs = new Map<number, Job<unknown>>();
  private readonly recovery: Recovery;
  private readonly pool: JobPool;
  private closing?: Promise<void>;

  constructor(private readonly setup: SessionSetup) {
    this.recovery = new Recovery(setup.userData.recoveryFolder);
    this.pool = new JobPool({ script: new URL('job.worker.js', setup.bundle) });
    this.page = connectRpc<PageApi>(
      setup.channel,
      checkingArguments({
        ...this.windowHandlers(),
        ...fileHandlers(this.files, setup.userData, setup.platform, this.pool),
        ...this.recoveryHandlers(),
        ...this.jobHandlers(),
      }),
    );
  }

  requestOpen(path: string): void {
    this.tell('openRequested', this.files.refer({ path }));
  }

  /** Sends an event, which a page that has gone simply misses. */
  tell<Name extends keyof PageApi>(name: Name, ...values: Parameters<PageApi[Name]>): void {
    if (!this.closing) void this.page.$callRaw({ method: name, args: values, event: true });
  }

  /** Unsaved work stays on offer for recovery, unless the user chose to discard it. */
  close(unsaved: 'keep' | 'discard'): Promise<void> {
    this.closing ??= (async () => {
      this.page.$close();
      await Promise.allSettled([
        unsaved === 'discard' && this.recovery.keep(undefined),
        this.recovery.release(),
        this.pool.close(),
      ]);
    })();
    return this.closing;
  }

  private windowHandlers(): Pick<Handlers, 'start' | 'setPreferences' | 'setMenus' | 'setWindowState'> {
    const { platform, userData, onStart } = this.setup;
    return {
      start: async () => {
        const preferences = await userData.preferences.read();
        this.pool.keepWarm();
        // After the answer, so that the page has its preferences before its first file.
        setImmediate(onStart);
        const exportFormats = EXPORTERS.map(({ load: _load, ...format }) => format);
        return { desktop: platform.desktop, version, preferences, exportFormats };
      },
      setPreferences: (changes) => userData.preferences.update((old) => ({ ...old, ...changes })),
      setMenus: (menus) => platform.setMenus?.(menus),
      setWindowState: (state) => platform.setWindowState?.(state),
    };
  }

  private recoveryHandlers(): Pick<Handlers, 'autosave' | 'recoverable' | 'recover' | 'discardRecoverable'> {
    const { files, recovery } = this;
    return {
      autosave: (work) => {
        if (!work) return recovery.keep(undefined);
        const source = work.handle === undefined ? undefined : files.source(work.handle);
        return recovery.keep({ project: work.project, source });
      },
      recoverable: () => recovery.list(),
      recover: async (id) => {
        const { project, source } = await recovery.take(id);
        return { project, file: source && files.refer(source) };
      },
      discardRecoverable: (id) => recovery.discard(id),
    };
  }

  private jobHandlers(): Pick<Handlers, 'plan' | 'runJob' | 'runBuildable' | 'stopJob'> {
    const { jobs, pool } = this;
    const follow = <Answer>(
      jobId: number,
      start: (onProgress: (progress: Progress) => void) => Job<Answer>,
    ): Promise<Answer | null> => {
      if (jobs.has(jobId)) throw new Error(`Job ${jobId} is running already.`);
      const job = start((progress) => this.tell('progress', jobId, progress));
      jobs.set(jobId, job);
      return job.answer.finally(() => jobs.delete(jobId));
    };
    return {
      plan: async (request) => {
        const plan = await pool.plan(request);
        if (!plan) throw new Error('The window is closing.');
        return plan;
      },
      runJob: (jobId, request) => follow(jobId, (onProgress) => pool.solve(request, onProgress)),
      runBuildable: (jobId, request) => follow(jobId, (onProgress) => pool.buildable(request, onProgress)),
      stopJob: (jobId) => jobs.get(jobId)?.stop(),
    };
  }
}
