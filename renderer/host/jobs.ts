import type { BuildableRequest, JobRequest } from '../../src/host/api';
import type { Buildable } from '../../src/model/buildable';
import type { Progress } from '../../src/model/studies/progress';
import type { Project, Result } from '../../src/model/schema';
import { host, onHost } from './connection';

export interface Job<Answer = Result> {
  /** Null when it was stopped or dropped before it had anything to give. Rejects with a message fit to show. */
  result: Promise<Answer | null>;
  /** The result then holds the best design so far. */
  stop(): void;
}

const watchers = new Map<number, (progress: Progress) => void>();
let lastJobId = 0;

onHost({ progress: (jobId, progress) => watchers.get(jobId)?.(progress) });

/** Saved results can outweigh the model many times over, and no job reads them. */
export function withoutResults(project: Project): Project {
  return { ...project, results: [] };
}

function start<Answer>(
  run: (jobId: number) => Promise<Answer | null>,
  onProgress?: (progress: Progress) => void,
): Job<Answer> {
  const jobId = ++lastJobId;
  if (onProgress) watchers.set(jobId, onProgress);
  return {
    result: run(jobId).finally(() => watchers.delete(jobId)),
    stop: () => void host.stopJob.asEvent(jobId),
  };
}

export function startJob(request: JobRequest, onProgress?: (progress: Progress) => void): Job {
  return start(
    (jobId) => host.runJob(jobId, { ...request, project: withoutResults(request.project) }),
    onProgress,
  );
}

export function startBuildable(
  request: BuildableRequest,
  onProgress: (progress: Progress) => void,
): Job<Buildable> {
  return start(
    (jobId) => host.runBuildable(jobId, { ...request, project: withoutResults(request.project) }),
    onProgress,
  );
}
