import type { StudyRequest } from '../host/api';
import { JobPool, type Job } from '../host/jobs/job-pool';
import { chooseStudy } from '../model/studies/choose-study';
import { inFile } from '../model/input-error';
import type { Progress } from '../model/studies/progress';
import type { Project, Result, Study } from '../model/schema';
import { EXIT } from './exit-status';
import { ProgressLine } from './progress-line';

export interface SolveOptions {
  study?: string;
  method?: string;
  threads?: number;
}

/** Starts the work on a study. `print` writes to standard output, clear of the progress line. */
type Start<Answer> = (
  pool: JobPool,
  request: StudyRequest,
  onProgress: ((progress: Progress) => void) | undefined,
  print: (text: string) => void,
) => Job<Answer>;

export interface Solved<Answer = Result> {
  project: Project;
  study: Study;
  result: Answer;
}

/** npm and some shells pass one Ctrl-C on twice. */
const SAME_INTERRUPT_MS = 300;
/** In effect no limit: the user has a second Ctrl-C. */
const GRACE_MS = 86_400_000;

/** The first Ctrl-C asks for a stop and a later one quits. Gives a function that ends the watch. */
function watchInterrupts(stop: () => void): () => void {
  let first: number | undefined;
  const interrupted = (): void => {
    if (first === undefined) stop();
    first ??= performance.now();
    if (performance.now() - first > SAME_INTERRUPT_MS) process.exit(EXIT.interrupted);
  };
  process.on('SIGINT', interrupted);
  return () => process.off('SIGINT', interrupted);
}

async function run<Answer>(
  pool: JobPool,
  project: Project,
  study: Study,
  method: string | undefined,
  start: Start<Answer>,
): Promise<Answer> {
  const line = process.stderr.isTTY ? new ProgressLine(process.stderr, project, study) : undefined;
  const job = start(pool, { project, studyId: study.id, method }, line?.show, (text) => {
    line?.clear();
    process.stdout.write(text);
  });
  const endWatch = watchInterrupts(() => {
    line?.clear();
    console.error('Stopping, to keep the best design so far. Press Ctrl-C again to quit.');
    job.stop();
  });
  try {
    const result = await job.answer;
    if (!result) throw new Error('The solver was stopped before it had a design.');
    return result;
  } finally {
    endWatch();
    line?.clear();
  }
}

/** The solver runs in a worker, which leaves this thread free to hear Ctrl-C. */
export async function workOnFile<Answer>(
  file: string,
  options: SolveOptions,
  bundle: URL,
  start: Start<Answer>,
): Promise<Solved<Answer>> {
  const cores = options.threads === undefined ? {} : { cores: options.threads };
  const pool = new JobPool({
    script: new URL('job.worker.js', bundle),
    graceMs: GRACE_MS,
    trustsProjects: true,
    ...cores,
  });
  try {
    // The worker loads the solver while this thread loads the reader.
    pool.startSpare();
    const { readProjectFile } = await import('../host/files/read-project-file');
    const { project } = await readProjectFile(file);
    try {
      const study = chooseStudy(project, options.study);
      return { project, study, result: await run(pool, project, study, options.method, start) };
    } catch (error) {
      throw inFile(file, error);
    }
  } finally {
    await pool.close();
  }
}

export function solveFile(file: string, options: SolveOptions, bundle: URL): Promise<Solved> {
  return workOnFile(file, options, bundle, (pool, request, onProgress) =>
    pool.solve({ ...request, lane: 'solve' }, onProgress),
  );
}
