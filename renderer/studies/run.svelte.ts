import type { JobRequest } from '../../src/host/api';
import { fingerprint } from '../../src/model/results/fingerprint';
import type { Progress } from '../../src/model/studies/progress';
import { messageOf } from '../../src/model/rpc';
import type { HistoryPoint, Project, SavedResult, Study } from '../../src/model/schema';
import { startJob, type Job } from '../host';
import { withStudy } from './study-edits';

interface Request {
  label: string;
  project: Project;
  /** One of the project's studies, or a variation of one under the same id. */
  study: Study;
  /** The project with other areas to start from. The result still answers `project`. */
  start?: Project;
  lane: JobRequest['lane'];
  onProgress?: (progress: Progress) => void;
}

/** One job, from its start to its result. */
export class Run {
  readonly label: string;
  readonly study: Study;
  /** Never rejects: a failure is in `error`. */
  readonly done: Promise<void>;
  readonly #job: Job;

  state = $state<'waiting' | 'running' | 'stopping' | 'ended'>('waiting');
  phase = $state('Starting');
  history = $state.raw<readonly HistoryPoint[]>([]);
  saved = $state.raw<SavedResult>();
  error = $state<string>();
  #wasStopped = false;

  constructor({ label, project, study, start = project, lane, onProgress }: Request) {
    this.label = label;
    this.study = study;
    this.#job = startJob({ project: withStudy(start, study), studyId: study.id, lane }, (progress) => {
      this.#record(progress);
      onProgress?.(progress);
    });
    this.done = this.#finish(fingerprint(project, study.id));
  }

  stop(): void {
    if (this.state === 'ended') return;
    this.state = 'stopping';
    this.#wasStopped = true;
    this.#job.stop();
  }

  #record({ phase, design, ...point }: Progress): void {
    if (this.state === 'waiting') this.state = 'running';
    this.phase = phase;
    this.history = [...this.history, point];
  }

  async #finish(fingerprint: string): Promise<void> {
    try {
      const result = await this.#job.result;
      // A search that the user cut short has not failed, and has nothing to keep.
      if (!result || (this.#wasStopped && result.status === 'failed')) return;
      const { label, study } = this;
      this.saved = { id: crypto.randomUUID(), study: study.id, label, fingerprint, asked: study, result };
      this.history = result.history;
    } catch (error) {
      this.error = messageOf(error);
    } finally {
      this.state = 'ended';
    }
  }
}
