import type { Job, JobPool } from '../host/jobs/job-pool';
import { chooseStudy } from '../model/studies/choose-study';
import type { Progress } from '../model/studies/progress';
import { toProject } from '../model/read-project';
import type { BuildableOptions, Project, Result } from '../model/schema';
import { withWorkers } from './workers';

export interface RunOptions {
  /** Default: every core. */
  threads?: number;
  /** Aborting stops the solver early. The best design so far is still checked and returned. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface SolveOptions extends RunOptions {
  /** The id of the study. Default: the first. */
  study?: string;
  /** Overrides the study's method and the automatic choice. */
  method?: string;
}

/** A result with the question that it answers. */
export interface Solution {
  /** A copy of the project as it was solved. */
  project: Project;
  /** The id of the study. */
  study: string;
  result: Result;
}

function runJob<Answer>(
  { threads, signal, onProgress }: RunOptions,
  start: (pool: JobPool, onProgress?: (progress: Progress) => void) => Job<Answer>,
): Promise<Answer> {
  return withWorkers(threads, async (pool) => {
    signal?.throwIfAborted();
    const job = start(pool, onProgress);
    signal?.addEventListener('abort', job.stop);
    try {
      const answer = await job.answer;
      if (answer === null) throw signal?.reason;
      return answer;
    } finally {
      signal?.removeEventListener('abort', job.stop);
    }
  });
}

/** Solves one study in a worker thread. An infeasible or unstable design is a result: read `result.status`. */
export async function solve(project: Project, options: SolveOptions = {}): Promise<Solution> {
  const copy = toProject(project);
  const study = chooseStudy(copy, options.study).id;
  const result = await runJob(options, (pool, onProgress) =>
    pool.solve({ project: copy, studyId: study, method: options.method, lane: 'solve' }, onProgress),
  );
  return { project: copy, study, result };
}

export interface BuildableSolution extends Solution {
  /** Why not every step succeeded. The design is then that of the last step that gave one. */
  failure?: string;
}

/** Simplifies a design, moves its joints, picks catalogue sections and checks them. The answer is a project of its own. */
export async function makeBuildable(
  { project, study, result }: Solution,
  { threads, signal, onProgress, ...options }: BuildableOptions & RunOptions = {},
): Promise<BuildableSolution> {
  const built = await runJob({ threads, signal, onProgress }, (pool, report) =>
    pool.buildable({ project, studyId: study, result, options }, report),
  );
  return { project: built.project, study: built.studyId, result: built.result, failure: built.failure };
}
